package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The tokens of markup declarations, between which parameter entities begin and end (4.4.8). */
final class DtdLexer {
  /** The mark of an entity that was referred to inside a declaration, and may end anywhere. */
  static final int INSIDE_DECLARATION = -1;

  final Lexer text;
  private final DocumentContext document;
  private final Dtd dtd;

  /**
   * Whether declarations count. After an unread entity they do not, as it may override them (5.1).
   */
  boolean isBinding = true;

  DtdLexer(Lexer text, DocumentContext document, Dtd dtd) {
    this.text = text;
    this.document = document;
    this.dtd = dtd;
  }

  /** Skips white space inside a declaration, and returns whether there was any. */
  boolean skipSpace() throws IOException, SAXException {
    for (boolean skipped = false; ; skipped = true) {
      skipped |= text.skipSpace();
      int c = text.peek();
      if (c == Lexer.END && dtd.stack.mark() == INSIDE_DECLARATION) {
        dtd.stack.pop();
      } else if (c == '%' && !Whitespace.isSpace((char) text.peek(1))) {
        expandInsideDeclaration();
      } else {
        return skipped;
      }
    }
  }

  void requireSpace(String after) throws IOException, SAXException {
    if (!skipSpace()) {
      throw expected("a space after " + after);
    }
  }

  void expandInsideDeclaration() throws IOException, SAXException {
    if (!dtd.stack.isInExternal()) {
      throw text.unexpected(
          "in the internal subset, a parameter entity may stand only between declarations");
    }
    expand(INSIDE_DECLARATION);
  }

  /** Reads a reference to a parameter entity, from its "%", and goes on in it if it is read. */
  void expand(int mark) throws IOException, SAXException {
    long location = text.location();
    text.in.position++;
    String name = "%" + name("a parameter entity after \"%\"");
    if (!text.take(";")) {
      throw expected("\";\" after " + Faults.cut(name));
    }
    dtd.hasOutsideParts = true;
    Entity entity = dtd.entities.get(name);
    if (entity == null && dtd.isStandalone && dtd.stack.depth() == 0) {
      throw text.fault("the parameter entity " + Faults.cut(name) + "; is not declared");
    }
    if (entity == null || !dtd.stack.push(entity, mark, location)) {
      document.hasUnreadDtd |= entity != null;
      isBinding &= dtd.isStandalone;
      if (document.listener != null) {
        document.listener.skippedEntity(name);
      }
    }
  }

  String name(String what) throws IOException, MalformedXmlException {
    if (!text.isAtName()) {
      throw expected("the name of " + what);
    }
    return text.takeNameCharacters(document.options);
  }

  /** The name of an entity or a notation, which has no colon (Namespaces in XML, 7). */
  String simpleName(String what) throws IOException, MalformedXmlException {
    String name = name(what);
    if (name.indexOf(':') >= 0) {
      throw text.fault("the name of " + what + " must not have a colon");
    }
    return name;
  }

  void nameToken() throws IOException, MalformedXmlException {
    if (text.takeNameCharacters(document.options).isEmpty()) {
      throw expected("a name token");
    }
  }

  /** Reads an external identifier (4.2.2) if one comes next, with or without its system part. */
  Entity.@Nullable ExternalId externalId(boolean needsSystemId) throws IOException, SAXException {
    if (text.take("SYSTEM")) {
      requireSpace("SYSTEM");
      return new Entity.ExternalId(null, literal(false));
    } else if (!text.take("PUBLIC")) {
      return null;
    }
    requireSpace("PUBLIC");
    String publicId = Whitespace.collapse(literal(true));
    boolean spaced = skipSpace();
    if (!needsSystemId && text.peek() != '"' && text.peek() != '\'') {
      return new Entity.ExternalId(publicId, null);
    } else if (!spaced) {
      throw expected("a space and a system identifier after the public one");
    }
    return new Entity.ExternalId(publicId, literal(false));
  }

  private String literal(boolean isPublicId) throws IOException, MalformedXmlException {
    int quote = quote("an identifier");
    StringBuilder literal = new StringBuilder(64);
    for (int c; (c = text.takeCharacter()) != quote; ) {
      if (isPublicId
          && (c >= 0x80
              || !(Character.isLetterOrDigit(c) || " \n\r-'()+,./:=?;!*#@$_%".indexOf(c) >= 0))) {
        throw text.fault(
            "a public identifier may have only letters, digits, spaces and -'()+,./:=?;!*#@$_%");
      }
      literal.appendCodePoint(c);
    }
    return literal.toString();
  }

  int quote(String what) throws IOException, MalformedXmlException {
    int quote = text.takeQuote();
    if (quote == 0) {
      throw expected(what + " in straight quotes");
    }
    return quote;
  }

  /** Consumes the "&gt;" of a declaration, after any white space. */
  void close(String declaration) throws IOException, SAXException {
    skipSpace();
    if (!text.take(">")) {
      throw expected("\">\" to end " + declaration);
    }
  }

  MalformedXmlException expected(String what) throws IOException {
    return text.unexpected("the DTD needs " + what + " here");
  }
}
