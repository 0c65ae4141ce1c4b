package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads markup declarations, and enters those of attributes and entities in the {@link Dtd}. */
final class Declarations {
  private static final List<String> TOKENIZED_TYPES =
      List.of("ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS");

  private final DtdLexer tokens;
  private final Lexer text;
  private final DocumentContext document;
  private final Dtd dtd;

  /** The first reference in a default to an entity that was not declared by then. */
  private ReferenceReader.@Nullable Unknown undeclared;

  Declarations(DtdLexer tokens, DocumentContext document, Dtd dtd) {
    this.tokens = tokens;
    this.text = tokens.text;
    this.document = document;
    this.dtd = dtd;
  }

  void read() throws IOException, SAXException {
    if (text.take("<!ELEMENT")) {
      tokens.requireSpace("<!ELEMENT");
      tokens.name("an element");
      tokens.requireSpace("the name of the element");
      ContentSpecs.read(tokens);
      tokens.close("<!ELEMENT");
    } else if (text.take("<!ATTLIST")) {
      readAttributeList();
    } else if (text.take("<!ENTITY")) {
      readEntity();
    } else if (text.take("<!NOTATION")) {
      readNotation();
    } else {
      throw tokens.expected("a declaration, such as <!ELEMENT, <!ATTLIST or <!ENTITY,");
    }
  }

  /** At the end of the DTD, when it is known whether every entity had to be declared. */
  void finish() throws MalformedXmlException {
    if (undeclared != null && !dtd.hasOutsideParts) {
      MalformedXmlException reason = undeclared.reason();
      throw MalformedXmlException.notWellFormed(
          String.valueOf(reason.getMessage()),
          Location.of(reason.getLineNumber(), reason.getColumnNumber()));
    }
  }

  /** Section 3.3. */
  private void readAttributeList() throws IOException, SAXException {
    tokens.requireSpace("<!ATTLIST");
    String element = tokens.name("an element");
    while (tokens.skipSpace() && text.peek() != '>') {
      String name = tokens.name("an attribute");
      tokens.requireSpace("the name of the attribute");
      boolean isTokenized = readAttributeType();
      tokens.requireSpace("the type of the attribute");
      String value = readDefault(name);
      ReferenceReader.Unknown unknown = dtd.references.takeUnknown();
      undeclared = undeclared != null ? undeclared : unknown;
      if (tokens.isBinding) {
        AttributeList list = dtd.listFor(element);
        document.names.count(name);
        list.declare(name, isTokenized, value, unknown);
        int most = document.options.limit(Limit.DOCTYPE_ATTRIBUTES);
        if (list.size() > most) {
          throw Limit.DOCTYPE_ATTRIBUTES.exceeded(most);
        }
      }
    }
    tokens.close("<!ATTLIST");
  }

  /** Returns whether the type is any but CDATA. */
  private boolean readAttributeType() throws IOException, SAXException {
    String keyword = text.peek() == '(' ? "" : tokens.name("a type, such as CDATA,");
    if (keyword.equals("CDATA") || TOKENIZED_TYPES.contains(keyword)) {
      return !keyword.equals("CDATA");
    } else if (keyword.equals("NOTATION")) {
      tokens.requireSpace("NOTATION");
    } else if (!keyword.isEmpty()) {
      throw text.fault(Faults.cut(keyword) + " is not a type of attribute in a DTD, as CDATA is");
    }
    if (!text.take("(")) {
      throw tokens.expected("\"(\"");
    }
    do {
      tokens.skipSpace();
      if (keyword.isEmpty()) {
        tokens.nameToken();
      } else {
        tokens.simpleName("a notation");
      }
      tokens.skipSpace();
    } while (text.take("|"));
    if (!text.take(")")) {
      throw tokens.expected("\"|\" or \")\"");
    }
    return true;
  }

  private @Nullable String readDefault(String attribute) throws IOException, SAXException {
    if (text.take("#REQUIRED") || text.take("#IMPLIED")) {
      return null;
    } else if (text.take("#FIXED")) {
      tokens.requireSpace("#FIXED");
    }
    int quote = tokens.quote("#REQUIRED, #IMPLIED, or a default");
    return dtd.references.readValue(attribute, new StringBuilder(), quote);
  }

  /** Section 4.2. */
  private void readEntity() throws IOException, SAXException {
    tokens.requireSpace("<!ENTITY");
    boolean isParameter = text.take("%");
    if (isParameter) {
      tokens.requireSpace("\"%\"");
    }
    String name = (isParameter ? "%" : "") + tokens.simpleName("an entity");
    tokens.requireSpace("the name of the entity");
    Entity.ExternalId id = tokens.externalId(true);
    String value = id == null ? readEntityValue() : null;
    String notation = null;
    if (id != null && !isParameter && tokens.skipSpace() && text.take("NDATA")) {
      tokens.requireSpace("NDATA");
      notation = tokens.simpleName("a notation");
    }
    tokens.close("<!ENTITY");
    if (!tokens.isBinding || dtd.entities.containsKey(name)) {
      return;
    }
    document.names.count(name);
    dtd.entities.put(
        name,
        new Entity(
            name, value, id == null ? Entity.ExternalId.NONE : id, notation != null, dtd.stack));
    if (notation != null && id != null) {
      document.declareUnparsedEntity(name);
      if (document.listener != null) {
        document.listener.unparsedEntityDecl(name, id.publicId(), id.systemId(), notation);
      }
    }
  }

  /** Reads a literal, and makes its replacement text (4.5). */
  private String readEntityValue() throws IOException, SAXException {
    int quote = tokens.quote("SYSTEM, PUBLIC, or the text of the entity");
    int depth = dtd.stack.depth();
    StringBuilder value = new StringBuilder();
    for (int c; (c = text.peek()) != quote || dtd.stack.depth() > depth; ) {
      if (c == Lexer.END && dtd.stack.depth() > depth) {
        dtd.stack.pop();
      } else if (c == '%') {
        tokens.expandInsideDeclaration();
      } else if (text.take("&#")) {
        value.appendCodePoint(dtd.references.readCharacter());
      } else if (text.take("&")) {
        value.append('&').append(dtd.references.readName()).append(';');
      } else {
        value.appendCodePoint(text.takeCharacter());
      }
    }
    text.in.position++;
    return value.toString();
  }

  /** Section 4.7. */
  private void readNotation() throws IOException, SAXException {
    tokens.requireSpace("<!NOTATION");
    String name = tokens.simpleName("a notation");
    tokens.requireSpace("the name of the notation");
    Entity.ExternalId id = tokens.externalId(false);
    if (id == null) {
      throw tokens.expected("SYSTEM or PUBLIC");
    }
    tokens.close("<!NOTATION");
    if (document.listener != null) {
      document.listener.notationDecl(name, id.publicId(), id.systemId());
    }
  }
}
