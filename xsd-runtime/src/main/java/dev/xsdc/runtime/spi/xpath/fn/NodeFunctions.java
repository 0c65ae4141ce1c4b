package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.NodeKind;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Canonical;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Functions on nodes (2 and 14), and those that look up documents (15.5.4 to 15.5.6). */
public final class NodeFunctions {
  private NodeFunctions() {}

  public static @Nullable AtomicValue nodeName(@Nullable Node node) {
    QName name = node == null ? null : node.name();
    return name == null ? null : Atoms.qName(name);
  }

  public static String name(@Nullable Node node) {
    QName name = node == null ? null : node.name();
    return name == null ? "" : Canonical.string(name);
  }

  public static String localName(@Nullable Node node) {
    QName name = node == null ? null : node.name();
    return name == null ? "" : name.getLocalPart();
  }

  public static AtomicValue namespaceUri(@Nullable Node node) {
    QName name = node == null ? null : node.name();
    return Atoms.anyUri(name == null ? "" : name.getNamespaceURI());
  }

  public static @Nullable AtomicValue nilled(@Nullable Node node) {
    return node == null || node.kind() != NodeKind.ELEMENT ? null : Atoms.bool(node.isNilled());
  }

  public static @Nullable Node root(@Nullable Node node) {
    return node == null ? null : node.root();
  }

  public static boolean lang(String wanted, Node node, Context context) {
    for (Node scope = node; scope != null; scope = scope.parent()) {
      context.spend(1);
      String language = xmlAttribute(scope, "lang");
      if (language != null) {
        return language.regionMatches(true, 0, wanted, 0, wanted.length())
            && (language.length() == wanted.length() || language.charAt(wanted.length()) == '-');
      }
    }
    return false;
  }

  public static @Nullable AtomicValue baseUri(@Nullable Node node, Context context) {
    if (node == null || node.kind() == NodeKind.NAMESPACE) {
      return null;
    }
    Deque<String> references = new ArrayDeque<>();
    Node root = node.root();
    for (Node scope = node; scope != null && scope != root; scope = scope.parent()) {
      context.spend(1);
      String reference = xmlAttribute(scope, "base");
      if (reference != null) {
        references.push(reference);
      }
    }
    String base = root.baseUri();
    for (String reference : references) {
      base = UriReference.resolve(reference, base);
      context.spend(base.length());
    }
    return base == null ? null : Atoms.anyUri(base);
  }

  public static @Nullable AtomicValue documentUri(@Nullable Node node) {
    String uri = node == null || node.kind() != NodeKind.DOCUMENT ? null : node.documentUri();
    return uri == null ? null : Atoms.anyUri(uri);
  }

  public static @Nullable Node doc(@Nullable String uri, @Nullable String base, Context context) {
    if (uri == null) {
      return null;
    }
    UriFunctions.check(uri, "FODC0005");
    Node document = context.document(UriReference.resolve(uri, base));
    if (document == null) {
      throw unavailable("the document " + Suggestions.quote(uri));
    }
    return document;
  }

  public static boolean docAvailable(@Nullable String uri, @Nullable String base, Context context) {
    if (uri == null) {
      return false;
    }
    UriFunctions.check(uri, "FODC0005");
    return context.document(UriReference.resolve(uri, base)) != null;
  }

  public static List<Node> collection(Context context) {
    return collection(null, null, context);
  }

  public static List<Node> collection(
      @Nullable String uri, @Nullable String base, Context context) {
    if (uri != null) {
      UriFunctions.check(uri, "FODC0004");
    }
    List<Node> nodes = context.collection(uri == null ? null : UriReference.resolve(uri, base));
    if (nodes == null) {
      throw unavailable("the collection" + (uri == null ? "" : " " + Suggestions.quote(uri)));
    }
    return nodes;
  }

  private static XPathException unavailable(String what) {
    return new XPathException("FODC0002", what + " is not available");
  }

  private static @Nullable String xmlAttribute(Node element, String localName) {
    QName wanted = new QName(XMLConstants.XML_NS_URI, localName);
    for (Node attribute : element.attributes()) {
      if (wanted.equals(attribute.name())) {
        return attribute.stringValue();
      }
    }
    return null;
  }
}
