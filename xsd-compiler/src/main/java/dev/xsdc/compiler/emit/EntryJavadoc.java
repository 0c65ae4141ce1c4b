package dev.xsdc.compiler.emit;

import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SchemaDocument;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.plan.SchemaPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Writes what the public class of a validator says about its schema. */
final class EntryJavadoc {
  private static final int MOST_LISTED = 12;

  private EntryJavadoc() {}

  static String of(SchemaPlan plan, String className) {
    Schema schema = plan.schema();
    return """
        Validates documents against an XSD %s schema.

        <dl>
        %s%s%s</dl>

        <pre>{@code
        ValidationResult result = %s.schema().validate(Path.of("document.xml"));
        if (!result.isValid()) {
          result.errors().forEach(System.err::println);
        }
        }</pre>
        """
        .formatted(
            schema.version() == XsdVersion.V1_1 ? "1.1" : "1.0",
            section("Schema", schema.documents().stream().map(EntryJavadoc::document)),
            section("Namespaces", namespaces(plan).map(each -> each.isEmpty() ? "(none)" : each)),
            section("Roots", roots(plan).map(QName::getLocalPart)),
            className);
  }

  private static String document(SchemaDocument document) {
    String version = document.version();
    return document.location().fileName() + (version == null ? "" : ", version " + version);
  }

  private static Stream<String> namespaces(SchemaPlan plan) {
    Schema schema = plan.schema();
    return Stream.of(
            roots(plan), schema.elements().keySet().stream(), plan.typeNames().keySet().stream())
        .flatMap(names -> names.map(QName::getNamespaceURI))
        .distinct();
  }

  /** Those that the user's own documents declare come first. */
  private static Stream<QName> roots(SchemaPlan plan) {
    if (!plan.roots().isEmpty()) {
      return plan.roots().stream().map(plan.symbols().names()::get);
    }
    Set<String> named =
        plan.schema().documents().stream()
            .map(document -> document.location().file())
            .collect(Collectors.toSet());
    return plan.schema().elements().values().stream()
        .filter(element -> !element.isAbstract())
        .sorted(Comparator.comparing(element -> !named.contains(element.location().file())))
        .map(ElementDeclaration::name);
  }

  private static String section(String title, Stream<String> items) {
    List<String> all = items.toList();
    StringBuilder text = new StringBuilder(all.isEmpty() ? "" : "<dt>" + title + "</dt>\n");
    all.stream()
        .limit(MOST_LISTED)
        .forEach(item -> text.append("<dd>").append(JavaText.html(item)).append("</dd>\n"));
    if (all.size() > MOST_LISTED) {
      text.append("<dd>and ").append(all.size() - MOST_LISTED).append(" more</dd>\n");
    }
    return text.toString();
  }
}
