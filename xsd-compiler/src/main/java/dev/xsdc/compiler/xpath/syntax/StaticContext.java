package dev.xsdc.compiler.xpath.syntax;

import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What the meaning of an expression's text depends on (XPath 2.0, 2.1.1).
 *
 * @param defaultNamespace for element and type names; "" for none
 * @param variables those in scope at the start
 */
public record StaticContext(
    Map<String, String> namespaces,
    String defaultNamespace,
    List<Variable> variables,
    @Nullable String baseUri) {
  /** The namespace of a prefix; null if it is not bound. */
  @Nullable String namespace(String prefix) {
    String namespace =
        prefix.equals(XMLConstants.XML_NS_PREFIX)
            ? XMLConstants.XML_NS_URI
            : namespaces.get(prefix);
    return namespace == null || namespace.isEmpty() ? null : namespace;
  }

  /** The namespace of the prefix that starts a token. */
  String namespace(Token token) {
    String prefix = token.text().substring(0, token.text().indexOf(':'));
    String namespace = namespace(prefix);
    if (namespace == null) {
      throw new StaticError(
          "XPST0081",
          token.start(),
          "the prefix \"" + prefix + "\" is not bound; declare it with xmlns:" + prefix);
    }
    return namespace;
  }

  /** The name that a token stands for, which is in {@code unprefixed} if it has no prefix. */
  QName resolve(Token name, String unprefixed) {
    int colon = name.text().indexOf(':');
    return new QName(colon < 0 ? unprefixed : namespace(name), name.text().substring(colon + 1));
  }
}
