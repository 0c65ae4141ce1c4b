package dev.xsdc.runtime.adapter;

import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Guess;
import dev.xsdc.runtime.xml.Location;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Namespaces;
import dev.xsdc.runtime.xml.Prefix;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Gives a sink the content of a tree that was not parsed here. Such a tree may use prefixes that it
 * never declares, or come from a parser that knew nothing of namespaces; this puts both right.
 *
 * <p>A tag is made of {@link #beginTag}, its declarations, its attributes, and {@link #start}.
 */
final class TreeFeed {
  private static final int LONGEST_PIECE = 4096;

  /** By its length, the first text that was all white space. Threads may race for an entry. */
  private static final @Nullable String[] INDENTATIONS = new String[128];

  private final DocumentContext document;
  private final Namespaces namespaces;
  private final ContentSink sink;
  private char[] buffer = new char[128];
  private int depth;

  TreeFeed(DocumentContext document, ContentSink sink) {
    this.document = document;
    namespaces = document.namespaces;
    this.sink = sink;
  }

  int depth() {
    return depth;
  }

  void beginTag() {
    document.tag.clear();
  }

  /** Binds a prefix for the tag, unless it is bound so already, or the tag has bound it. */
  void declare(@Nullable String prefix, @Nullable String namespace) {
    declare(namespaces.prefix(prefix == null ? "" : prefix), namespace == null ? "" : namespace);
  }

  private void declare(Prefix prefix, String namespace) {
    if (!namespace.equals(prefix.namespace) && !namespaces.isDeclaredAt(prefix, depth + 1)) {
      namespaces.declare(prefix, namespaces.intern(namespace), depth + 1);
    }
  }

  /** The name of an attribute or a declaration. Without a local name, the prefix says it all. */
  Name attributeName(@Nullable String namespace, @Nullable String localName, String written)
      throws MalformedXmlException {
    if (localName != null) {
      return document.names.of(namespace == null ? "" : namespace, localName, written);
    }
    boolean isInNone = written.indexOf(':') < 0 || Name.declaredPrefix(written) != null;
    return isInNone ? document.names.of("", written, written) : resolve(written);
  }

  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  void attribute(Name name, String value) {
    if (name.declares == null) {
      if (name.namespace != name.attributePrefix.namespace
          && !name.attributePrefix.text.isEmpty()) {
        declare(name.attributePrefix, name.namespace);
      }
      document.tag.add(name, value);
    }
  }

  /** Sends the start tag. Without a local name, the prefix says it all. */
  void start(@Nullable String namespace, @Nullable String localName, String written, long location)
      throws SAXException {
    Name name = elementName(namespace, localName, written);
    depth++;
    sink.start(name, location);
  }

  /** Sends a whole element that has at most this text, and no location. */
  void leaf(@Nullable String namespace, @Nullable String localName, String written, String text)
      throws SAXException {
    Name name = elementName(namespace, localName, written);
    Guess guess = sink.place().next;
    depth++;
    if (guess.name == name
        && (text.isEmpty() || (guess.holdsText && text.length() <= buffer.length))) {
      text.getChars(0, text.length(), buffer, 0);
      if (sink.leaf(guess, buffer, 0, text.length())) {
        close();
        return;
      }
    }
    sink.start(name, Location.UNKNOWN);
    end(text, Location.UNKNOWN);
  }

  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  private Name elementName(@Nullable String namespace, @Nullable String localName, String written)
      throws MalformedXmlException {
    String uri = namespace == null ? "" : namespace;
    Name name = sink.place().next.name;
    if (localName == null) {
      name = resolve(written);
    } else if (!name.is(uri, localName, written)) {
      name = document.names.of(uri, localName, written);
    }
    if (name.namespace != name.elementPrefix.namespace) {
      declare(name.elementPrefix, name.namespace);
    }
    return name;
  }

  private Name resolve(String written) throws MalformedXmlException {
    int colon = written.indexOf(':');
    String prefix = written.substring(0, Math.max(colon, 0));
    String namespace = namespaces.prefix(prefix).namespace;
    if (namespace == null) {
      throw MalformedXmlException.notWellFormed(
          Faults.undeclaredPrefix(Faults.cut(written), prefix), Location.UNKNOWN);
    }
    return document.names.of(namespace, written.substring(colon + 1), written);
  }

  void text(String text) throws SAXException {
    if (!sink.place().skipsSpace || !isSpace(text)) {
      int length = sendAllButLast(text);
      sink.text(buffer, 0, length);
    }
  }

  private static boolean isSpace(String text) {
    boolean isShort = text.length() < INDENTATIONS.length;
    if (isShort && text.equals(INDENTATIONS[text.length()])) {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!Whitespace.isSpace(text.charAt(i))) {
        return false;
      }
    }
    if (isShort && INDENTATIONS[text.length()] == null) {
      INDENTATIONS[text.length()] = text;
    }
    return true;
  }

  /** Sends text in pieces, and leaves the last in the buffer. Returns the length of that. */
  private int sendAllButLast(String text) throws SAXException {
    if (text.length() > buffer.length && buffer.length < LONGEST_PIECE) {
      buffer = new char[Math.min(2 * text.length(), LONGEST_PIECE)];
    }
    int from = 0;
    for (; text.length() - from > buffer.length; from += buffer.length) {
      text.getChars(from, from + buffer.length, buffer, 0);
      sink.text(buffer, 0, buffer.length);
    }
    text.getChars(from, text.length(), buffer, 0);
    return text.length() - from;
  }

  /** Sends the last of the element's text, which may be "", and its end tag. */
  void end(String text, long location) throws SAXException {
    int length = text.isEmpty() ? 0 : sendAllButLast(text);
    sink.end(buffer, 0, length, location);
    close();
  }

  private void close() {
    if (namespaces.hasDeclarations(depth)) {
      namespaces.close(depth);
    }
    depth--;
  }

  void cdata(String text) throws SAXException {
    DefaultHandler2 listener = document.listener;
    if (listener != null) {
      listener.startCDATA();
    }
    text(text);
    if (listener != null) {
      listener.endCDATA();
    }
  }

  void comment(String text) throws SAXException {
    if (document.listener != null) {
      document.listener.comment(text.toCharArray(), 0, text.length());
    }
  }

  void instruction(String target, @Nullable String data) throws SAXException {
    if (document.listener != null) {
      document.listener.processingInstruction(target, data == null ? "" : data);
    }
  }

  /** Takes an entity of the DTD. Only one that has a notation matters. */
  void entity(
      String name, @Nullable String publicId, @Nullable String systemId, @Nullable String notation)
      throws SAXException {
    if (notation != null) {
      document.declareUnparsedEntity(name);
      if (document.listener != null) {
        document.listener.unparsedEntityDecl(name, publicId, systemId, notation);
      }
    }
  }
}
