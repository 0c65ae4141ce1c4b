package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.source.XmlElement;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.namespace.QName;

/** Maps any and anyAttribute (Part 1, 3.10.2), and combines wildcards. */
final class Wildcards {
  private Wildcards() {}

  static Wildcard map(Declaration any) {
    XmlElement xml = any.xml();
    String keyword = xml.has("notNamespace") ? "" : xml.token("namespace", "##any");
    Set<String> namespaces = new LinkedHashSet<>();
    if (keyword.equals("##other")) {
      namespaces.add(any.scope().targetNamespace());
      namespaces.add("");
    } else if (!keyword.equals("##any")) {
      for (String token : xml.tokens(xml.has("notNamespace") ? "notNamespace" : "namespace")) {
        namespaces.add(
            switch (token) {
              case "##targetNamespace" -> any.scope().targetNamespace();
              case "##local" -> "";
              default -> token;
            });
      }
    }
    List<String> excluded = xml.tokens("notQName");
    Set<QName> names = new LinkedHashSet<>();
    excluded.stream().filter(token -> !token.startsWith("##")).map(any::expand).forEach(names::add);
    return new Wildcard(
        new NamespaceConstraint(
            xml.has("notNamespace") || keyword.equals("##any") || keyword.equals("##other"),
            Collections.unmodifiableSet(namespaces),
            Collections.unmodifiableSet(names),
            excluded.contains("##defined"),
            excluded.contains("##definedSibling")),
        Wildcard.ProcessContents.valueOf(
            xml.token("processContents", "strict").toUpperCase(Locale.ROOT)),
        any.location());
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
