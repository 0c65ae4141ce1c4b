package dev.xsdc.runtime.xml.dtd;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads character and entity references (XML 1.0, 4.1), and attribute values that have them. */
public final class ReferenceReader {
  /** A reference that is well-formed, but whose text is not known. */
  public record Unknown(String name, MalformedXmlException reason) {}

  private static final String MISSING_SEMICOLON =
      "a reference that starts with \"&\" must end with \";\"; a plain \"&\" is written as \"&amp;\"";

  private final Lexer text;
  private final DocumentContext document;
  private final Dtd dtd;
  private @Nullable Unknown unknown;

  /** Whether the DTD is being read, so that it is not known yet whether it has outside parts. */
  boolean isInDtd;

  /** Whether the value at hand is a default in the external subset or in a parameter entity. */
  private boolean isOutsideValue;

  ReferenceReader(Lexer text, DocumentContext document, Dtd dtd) {
    this.text = text;
    this.document = document;
    this.dtd = dtd;
  }

  /** Hands over the first unknown reference since the last call. */
  public @Nullable Unknown takeUnknown() {
    Unknown taken = unknown;
    unknown = null;
    return taken;
  }

  /**
   * Reads a reference in content, from its "&amp;". An entity is opened with the mark.
   *
   * @return the character that it stands for, or else -1
   */
  public int readInContent(int mark) throws IOException, SAXException {
    return read(mark, true);
  }

  private int read(int mark, boolean isContent) throws IOException, SAXException {
    long location = text.location();
    text.in.position++;
    if (text.take("#")) {
      return readCharacter();
    }
    String name = readName();
    int predefined = List.of("lt", "gt", "amp", "apos", "quot").indexOf(name);
    if (predefined >= 0) {
      return "<>&'\"".charAt(predefined);
    }
    Entity entity = find(name);
    if (entity == null) {
      return -1;
    } else if (entity.isUnparsed) {
      throw text.fault(
          "the entity "
              + entity.reference()
              + " is unparsed, so it can only be named, in an attribute");
    } else if (entity.text == null && !isContent) {
      throw text.fault(
          "the entity " + entity.reference() + " is external, so it cannot stand in an attribute");
    } else if (!dtd.stack.push(entity, mark, location)) {
      noteUnknown(name, Faults.unreadEntity(requireNonNull(entity.id.systemId())));
    }
    return -1;
  }

  private @Nullable Entity find(String name) throws MalformedXmlException {
    Entity entity = dtd.entities.get(name);

    if (entity == null) {
      String message = Faults.undeclaredEntity(name, document.hasUnreadDtd && !dtd.isStandalone);
      if (isInDtd ? dtd.isStandalone && !isOutsideValue : dtd.mustDeclareEntities()) {
        throw text.fault(message);
      }
      noteUnknown(name, message);
    } else if (dtd.isStandalone && entity.isDeclaredOutside && !isOutsideValue) {
      throw text.fault(
          "the document says standalone=\"yes\", so it must declare "
              + entity.reference()
              + " itself");
    }
    return entity;
  }

  private void noteUnknown(String name, String message) {
    if (unknown == null) {
      unknown =
          new Unknown(
              name,
              new MalformedXmlException(
                  MalformedXmlException.EXTERNAL_ENTITY, message, text.location()));
    }
  }

  /** Reads the name of a general entity and its ";". */
  String readName() throws IOException, MalformedXmlException {
    if (!text.isAtName()) {
      throw text.unexpected("\"&\" must be written as \"&amp;\"");
    }
    String name = text.takeNameCharacters(document.options);
    if (!text.take(";")) {
      throw text.unexpected(MISSING_SEMICOLON);
    } else if (name.indexOf(':') >= 0) {
      throw text.fault("the name of an entity must not have a colon");
    }
    return name;
  }

  /** Reads a character reference, after its "&amp;#". */
  int readCharacter() throws IOException, MalformedXmlException {
    int radix = text.take("x") ? 16 : 10;
    int c = -1;
    for (int digit;
        text.peek() < 0x80 && (digit = Character.digit(text.peek(), radix)) >= 0;
        text.in.position++) {
      c = Math.min(Math.max(c, 0) * radix + digit, Character.MAX_CODE_POINT + 1);
    }
    if (c < 0) {
      throw text.unexpected("a character reference needs a number, as in &#160; or &#xA0;");
    } else if (!text.take(";")) {
      throw text.unexpected(MISSING_SEMICOLON);
    } else if (!Faults.isCharacter(c) && !(document.isXml11 && c > 0 && c < ' ')) {
      throw text.fault("the reference stands for an invalid XML character; remove it");
    }
    return c;
  }

  /** Reads the rest of an attribute value and its closing quote, and normalizes it (3.3.3). */
  public String readValue(String attribute, StringBuilder value, int quote)
      throws IOException, SAXException {
    int depth = dtd.stack.depth();
    isOutsideValue = isInDtd && depth > 0;
    int longest = document.options.limit(Limit.VALUE_LENGTH);
    while (value.length() <= longest) {
      int c = text.peek();
      if (c == quote && dtd.stack.depth() == depth) {
        text.in.position++;
        isOutsideValue = false;
        return value.toString();
      } else if (c == Lexer.END && dtd.stack.depth() > depth) {
        dtd.stack.pop();
      } else if (c == '<') {
        throw text.unexpected(
            "the value of "
                + Faults.cut(attribute)
                + " has a \"<\"; write \"&lt;\", or add the missing quote");
      } else if (c != '&') {
        c = text.takeCharacter();
        value.appendCodePoint(c == '\n' || c == '\t' || c == '\r' ? ' ' : c);
      } else if ((c = read(0, false)) >= 0) {
        value.appendCodePoint(c);
      }
    }
    throw Limit.VALUE_LENGTH.exceeded(longest);
  }
}
