package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.Scope;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.syntax.Wording;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.namespace.QName;

/** Maps any and anyAttribute (Part 1, 3.10.2), and combines wildcards. */
final class Wildcards {
  private final Components components;

  Wildcards(Components components) {
    this.components = components;
  }

  Wildcard map(Declaration any) {
    XmlElement xml = any.xml();
    NamespaceConstraint namespaces = namespaces(any);
    List<String> excluded = xml.tokens("notQName");
    Set<QName> names = new LinkedHashSet<>();
    for (String token : excluded) {
      if (!token.startsWith("##")) {
        QName name = any.expand(token);
        names.add(name);
        if (!namespaces.allows(name)) {
          components.error(
              xml.location("notQName"),
              "w-props-correct.4",
              "\"%s\" is in %s, which this wildcard does not allow anyway"
                  .formatted(token, Wording.namespace(name.getNamespaceURI())));
        }
      }
    }
    return new Wildcard(
        new NamespaceConstraint(
            namespaces.negated(),
            namespaces.namespaces(),
            Collections.unmodifiableSet(names),
            excluded.contains("##defined"),
            excluded.contains("##definedSibling")),
        Wildcard.ProcessContents.valueOf(
            xml.token("processContents", "strict").toUpperCase(Locale.ROOT)),
        any.location());
  }

  private static NamespaceConstraint namespaces(Declaration any) {
    if (any.xml().has("notNamespace")) {
      return constraint(true, any.xml().tokens("notNamespace"), any.scope());
    }
    return switch (any.xml().token("namespace", "##any")) {
      case "##any" -> NamespaceConstraint.ANY;
      case "##other" -> constraint(true, List.of("##targetNamespace", "##local"), any.scope());
      default -> constraint(false, any.xml().tokens("namespace"), any.scope());
    };
  }

  private static NamespaceConstraint constraint(boolean negated, List<String> tokens, Scope scope) {
    Set<String> namespaces = new LinkedHashSet<>();
    for (String token : tokens) {
      namespaces.add(
          switch (token) {
            case "##targetNamespace" -> scope.targetNamespace();
            case "##local" -> "";
            default -> token;
          });
    }
    return new NamespaceConstraint(
        negated, Collections.unmodifiableSet(namespaces), Set.of(), false, false);
  }

  /** Allows what either allows, and processes it as {@code first} does. */
  static Wildcard union(Wildcard first, Wildcard second) {
    return new Wildcard(
        first.constraint().union(second.constraint()), first.processContents(), first.location());
  }

  /** Allows what both allow, and processes it as {@code first} does. */
  static Wildcard intersection(Wildcard first, Wildcard second) {
    return new Wildcard(
        first.constraint().intersection(second.constraint()),
        first.processContents(),
        first.location());
  }

  /** XSD 1.0 can exclude only one namespace, and only together with unqualified names. */
  static boolean isExpressibleIn10(Wildcard wildcard) {
    Set<String> namespaces = wildcard.constraint().namespaces();
    return !wildcard.constraint().negated()
        || namespaces.isEmpty()
        || (namespaces.contains("") && namespaces.size() <= 2);
  }
}
