package dev.xsdc.runtime.factory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.Input;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.NamespaceSupport;

/**
 * Names schemas by what they say. Whatever a framework may change in passing does not count: the
 * encoding, layout, comments, annotations, the order of attributes, and prefixes that are unused or
 * stand for the names of components.
 *
 * <p>Generated validators hold these digests, so what goes into one can never change.
 */
public final class SchemaDigester extends DefaultHandler {
  private static final String VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning";
  private static final int DIGEST_BYTES = 16;
  private static final Set<String> REFERENCES = Set.of("import", "include", "redefine", "override");

  private static final Set<String> HOLD_NAMES =
      Set.of(
          "base",
          "defaultAttributes",
          "itemType",
          "memberTypes",
          "notQName",
          "ref",
          "refer",
          "substitutionGroup",
          "type");

  /** Text in which a prefix may or may not be one: XPath, and values, which may be QNames. */
  private static final Set<String> MAY_HOLD_NAMES =
      Set.of("default", "fixed", "test", "value", "xpath", "xpathDefaultNamespace");

  private final @Nullable String address;
  private final MessageDigest digest = sha256();
  private final NamespaceSupport scope = new NamespaceSupport();
  private final Map<String, String> declared = new TreeMap<>();
  private final List<SchemaDocument> schemas = new ArrayList<>();
  private final List<SchemaDocument.Reference> references = new ArrayList<>();
  private String namespace = "";
  private int depth;

  /** The depths of the open schema and of the open annotation; 0 if there is none. */
  private int schemaDepth;

  private int annotationDepth;

  private SchemaDigester(@Nullable String address) {
    this.address = address;
  }

  /** The schemas in a source, but for one of the {@code xml:} namespace, which is built in. */
  public static List<SchemaDocument> read(Source source) throws IOException, SAXException {
    SchemaDigester digester = new SchemaDigester(source.getSystemId());
    Input.of(source).send(ValidationOptions.defaults(), digester);
    return digester.schemas;
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    declared.put(prefix, uri);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    depth++;
    scope.pushContext();
    declared.forEach(scope::declarePrefix);
    declared.clear();
    String kind = uri.equals(W3C_XML_SCHEMA_NS_URI) ? localName : "{" + uri + "}" + localName;
    if (schemaDepth == 0 && kind.equals("schema")) {
      schemaDepth = depth;
      namespace = token(attributes, "targetNamespace");
    } else if (schemaDepth > 0 && annotationDepth == 0 && kind.equals("annotation")) {
      annotationDepth = depth;
    }
    if (schemaDepth == 0 || annotationDepth > 0) {
      return;
    }
    add("<" + kind);
    addAttributes(kind, attributes);
    if (depth == schemaDepth + 1 && REFERENCES.contains(kind)) {
      String location = token(attributes, "schemaLocation");
      references.add(
          new SchemaDocument.Reference(
              kind.equals("import") ? token(attributes, "namespace") : namespace,
              location.isEmpty() ? null : location));
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (depth == annotationDepth) {
      annotationDepth = 0;
    } else if (depth == schemaDepth) {
      String hex = HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
      if (!namespace.equals(XMLConstants.XML_NS_URI)) {
        schemas.add(
            new SchemaDocument(address, namespace, hex, depth > 1, List.copyOf(references)));
      }
      references.clear();
      schemaDepth = 0;
    } else if (schemaDepth > 0 && annotationDepth == 0) {
      add(">");
    }
    scope.popContext();
    depth--;
  }

  private void addAttributes(String kind, Attributes attributes) {
    Map<String, String> sorted = new TreeMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getLocalName(i);
      String value = attributes.getValue(i);
      if (attributes.getURI(i).equals(VERSIONING)) {
        sorted.put("vc:" + name, expanded(value, name.endsWith("Version") ? "" : bound("")));
      } else if (attributes.getURI(i).isEmpty()
          && !attributes.getQName(i).startsWith("xmlns")
          && !(name.endsWith("FormDefault") && value.equals("unqualified"))) {
        sorted.put(name, meaning(kind, name, value));
      }
    }
    sorted.forEach((name, value) -> add("@" + name + "=" + value));
  }

  private String meaning(String kind, String name, String value) {
    if (HOLD_NAMES.contains(name)) {
      return expanded(value, bound(""));
    }
    if (!MAY_HOLD_NAMES.contains(name) || (name.equals("value") && !kind.equals("enumeration"))) {
      return value;
    }
    Map<String, String> used = new TreeMap<>(Map.of("", bound("")));
    for (String prefix : Collections.list(scope.getPrefixes())) {
      if (value.contains(prefix + ":")) {
        used.put(prefix, bound(prefix));
      }
    }
    return value + '\u0001' + used;
  }

  private String expanded(String names, String defaultNamespace) {
    StringBuilder expanded = new StringBuilder();
    for (String name : names.strip().split("\\s+", -1)) {
      int colon = name.indexOf(':');
      expanded.append('{').append(colon < 0 ? defaultNamespace : bound(name.substring(0, colon)));
      expanded.append('}').append(name, colon + 1, name.length());
    }
    return expanded.toString();
  }

  private String bound(String prefix) {
    return Objects.requireNonNullElse(scope.getURI(prefix), prefix.isEmpty() ? "" : "\u0001");
  }

  /** XML has no zero character, so that ends each item. */
  private void add(String item) {
    digest.update(item.getBytes(UTF_8));
    digest.update((byte) 0);
  }

  private static String token(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue("", name), "").strip();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
