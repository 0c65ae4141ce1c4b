package dev.xsdc.runtime.engine;

import javax.xml.XMLConstants;

/** A name as a document writes it, with its symbol in the schema. */
final class Name {
  static final int ORDINARY = 0;
  static final int XSI_TYPE = 1;
  static final int XSI_NIL = 2;
  static final int XSI_LOCATION = 4;

  /** A namespace declaration, which some sources list among the attributes. */
  static final int XMLNS = 8;

  /** The index in its {@link Names}. */
  final int id;

  final int symbol;
  final String namespace;
  final String localName;
  final String written;

  /** What the name means on an attribute. */
  final int role;

  Name(int id, int symbol, String namespace, String localName, String written) {
    this.id = id;
    this.symbol = symbol;
    this.namespace = namespace;
    this.localName = localName;
    this.written = written;
    this.role = role(namespace, localName);
  }

  private static int role(String namespace, String localName) {
    if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      return switch (localName) {
        case "type" -> XSI_TYPE;
        case "nil" -> XSI_NIL;
        case "schemaLocation", "noNamespaceSchemaLocation" -> XSI_LOCATION;
        default -> ORDINARY;
      };
    }
    boolean declares =
        namespace.isEmpty()
            ? localName.isEmpty() || localName.equals("xmlns") || localName.startsWith("xmlns:")
            : namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    return declares ? XMLNS : ORDINARY;
  }

  /** The name as a start tag, for messages. */
  String tag() {
    return "<" + Phrases.cut(written) + ">";
  }
}
