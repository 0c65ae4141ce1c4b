package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.XPathExpression;
import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Maps XPath expressions and assertions (Part 1, 3.13.2). */
final class Expressions {
  /** Where Xerces and Saxon look for the message of an assertion. */
  private static final List<String> MESSAGE_NAMESPACES =
      List.of("http://xerces.apache.org", "http://saxon.sf.net/");

  private Expressions() {}

  static List<Assertion> assertions(Declaration parent, String elementName) {
    List<Assertion> assertions = new ArrayList<>();
    for (Declaration child : parent.children(elementName)) {
      assertions.add(new Assertion(test(child), message(child.xml()), child.location()));
    }
    return List.copyOf(assertions);
  }

  static XPathExpression test(Declaration host) {
    XmlAttribute test = Objects.requireNonNull(host.xml().attribute("test"));
    return new XPathExpression(
        test.value(),
        host.xml().prefixedNamespaces(),
        defaultNamespace(host),
        test.valueLocation(),
        test.resumptions());
  }

  static String defaultNamespace(Declaration host) {
    String attribute = "xpathDefaultNamespace";
    String value =
        host.xml().token(attribute, host.scope().schema().xml().token(attribute, "##local"));
    return switch (value) {
      case "##local" -> "";
      case "##targetNamespace" -> host.scope().targetNamespace();
      case "##defaultNamespace" -> host.xml().namespaces().getOrDefault("", "");
      default -> value;
    };
  }

  private static @Nullable String message(XmlElement assertion) {
    for (String namespace : MESSAGE_NAMESPACES) {
      XmlAttribute message = assertion.attribute(namespace, "message");
      if (message != null) {
        return message.token();
      }
    }
    return null;
  }
}
