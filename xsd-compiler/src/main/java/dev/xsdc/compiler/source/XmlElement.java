package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element in a schema document or catalog. It is compared by identity. */
public final class XmlElement {
  private final String namespace;
  private final String localName;
  private final String writtenName;
  private final NamespaceScope namespaces;
  private final SourceText source;
  private final int start;
  private final int index;
  private final List<XmlAttribute> attributes;
  private final List<XmlElement> children = new ArrayList<>();
  private int contentStart = -1;
  private int end = -1;
  private int textStart = -1;

  XmlElement(
      String namespace,
      String localName,
      String writtenName,
      NamespaceScope namespaces,
      List<XmlAttribute> attributes,
      SourceText source,
      int start,
      int index) {
    this.namespace = namespace;
    this.localName = localName;
    this.writtenName = writtenName;
    this.namespaces = namespaces;
    this.attributes = attributes;
    this.source = source;
    this.start = start;
    this.index = index;
  }

  /** "" for none. */
  public String namespace() {
    return namespace;
  }

  public String localName() {
    return localName;
  }

  /** The name as written, in angle brackets, for messages. */
  public String tag() {
    return "<" + writtenName + ">";
  }

  /** Whether this is the element of XML Schema with the given name. */
  public boolean is(String name) {
    return localName.equals(name) && namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
  }

  /** The namespaces in scope, by prefix, with "" for the default namespace. */
  public Map<String, String> namespaces() {
    return namespaces;
  }

  /** The namespaces in scope, without the default namespace. */
  public Map<String, String> prefixedNamespaces() {
    return namespaces.with(Map.of("", ""));
  }

  /** The expansion of a lexical QName; null if its prefix is not bound. */
  public @Nullable QName expand(String name) {
    int colon = name.indexOf(':');
    if (colon < 0) {
      return new QName(Objects.requireNonNullElse(namespaces.get(""), ""), name);
    }
    String prefix = name.substring(0, colon);
    String bound = namespaces.get(prefix);
    return bound == null ? null : new QName(bound, name.substring(colon + 1), prefix);
  }

  public List<XmlAttribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** The unqualified attribute with this name. */
  public @Nullable XmlAttribute attribute(String name) {
    return attribute("", name);
  }

  public @Nullable XmlAttribute attribute(String namespace, String name) {
    for (int i = 0; i < attributes.size(); i++) {
      XmlAttribute attribute = attributes.get(i);
      if (attribute.localName().equals(name) && attribute.namespace().equals(namespace)) {
        return attribute;
      }
    }
    return null;
  }

  public boolean has(String attribute) {
    return attribute(attribute) != null;
  }

  /** The collapsed value of an attribute, or {@code fallback} if it is absent. */
  public String token(String name, String fallback) {
    XmlAttribute attribute = attribute(name);
    return attribute == null ? fallback : attribute.token();
  }

  /** The items of a list attribute; none if it is absent. */
  public List<String> tokens(String name) {
    XmlAttribute attribute = attribute(name);
    return attribute == null ? List.of() : attribute.tokens();
  }

  /** The value of a boolean attribute, or {@code fallback} if it is absent. */
  public boolean flag(String name, boolean fallback) {
    String token = token(name, fallback ? "true" : "false");
    return token.equals("true") || token.equals("1");
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** The first child in the XML Schema namespace that has one of the names. */
  public @Nullable XmlElement child(String... names) {
    for (XmlElement child : children) {
      for (String name : names) {
        if (child.is(name)) {
          return child;
        }
      }
    }
    return null;
  }

  public SourceText source() {
    return source;
  }

  /** Of the {@code <} of the start tag. */
  public Location location() {
    return source.locate(start);
  }

  /** Of the named attribute if it is present, and otherwise of this element. */
  public Location location(String attributeName) {
    XmlAttribute attribute = attribute(attributeName);
    return attribute == null ? location() : attribute.location();
  }

  /** Of the first text child that is not white space; null if there is none. */
  public @Nullable Location textLocation() {
    return textStart < 0 ? null : source.locate(textStart);
  }

  /** How many elements of the document start before this one. */
  public int index() {
    return index;
  }

  NamespaceScope scope() {
    return namespaces;
  }

  int start() {
    return start;
  }

  /** The offset after the start tag; -1 for an element that comes from an entity. */
  int contentStart() {
    return contentStart;
  }

  /** The offset after the end tag; -1 for an element that comes from an entity. */
  int end() {
    return end;
  }

  void add(XmlElement child) {
    children.add(child);
  }

  void setContentStart(int offset) {
    contentStart = offset;
  }

  void setEnd(int offset) {
    end = offset;
  }

  boolean hasText() {
    return textStart >= 0;
  }

  void setTextStart(int offset) {
    textStart = offset;
  }

  void removeChildren(Predicate<XmlElement> unwanted) {
    children.removeIf(unwanted);
  }

  void removeAttributes(Predicate<XmlAttribute> unwanted) {
    attributes.removeIf(unwanted);
  }
}
