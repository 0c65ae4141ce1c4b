package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.syntax.Wording;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Warns where conditional inclusion leaves a namespace without components. */
public final class EmptiedNamespaces {
  public static final String CODE = "xsdc-empty-namespace";

  private EmptiedNamespaces() {}

  static void warn(
      Collection<Scope> scopes,
      Definitions definitions,
      SchemaReader reader,
      Diagnostics diagnostics) {
    Set<String> accountedFor = new HashSet<>();
    for (SymbolSpace space : SymbolSpace.values()) {
      definitions.in(space).keySet().forEach(name -> accountedFor.add(name.getNamespaceURI()));
    }
    for (Scope scope : scopes) {
      XmlAttribute condition = reader.exclusion(scope.schema().xml());
      if (condition != null && accountedFor.add(scope.targetNamespace())) {
        String namespace = scope.targetNamespace();
        diagnostics.warning(
            condition.location(),
            CODE,
            "%s=\"%s\" leaves %s with no components in this version of XML Schema"
                .formatted(
                    condition.writtenName(),
                    condition.token(),
                    namespace.isEmpty() ? "the absent namespace" : Wording.namespace(namespace)));
      }
    }
  }
}
