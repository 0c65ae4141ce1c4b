package dev.xsdc.runtime.scan;

import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.Prefix;
import dev.xsdc.runtime.xml.Spellings;
import dev.xsdc.runtime.xml.StartTag;
import dev.xsdc.runtime.xml.TextDecoder;
import dev.xsdc.runtime.xml.Window;
import dev.xsdc.runtime.xml.dtd.AttributeList;
import dev.xsdc.runtime.xml.dtd.Dtd;
import dev.xsdc.runtime.xml.dtd.ReferenceReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads the parts of a tag that is in view: names that were not guessed, and attributes. */
final class TagScanner {
  private final Lexer text;
  private final DocumentContext document;
  private final StartTag tag;
  private final Spellings spellings;
  private final Bindings bindings;
  private final TextDecoder decoder = new TextDecoder();
  private @Nullable Dtd dtd;
  private boolean isStandalone;

  /** Whether the DTD has a say in attributes, so that even a tag without any needs a look. */
  boolean hasDtdAttributes;

  TagScanner(Lexer text, DocumentContext document) {
    this.text = text;
    this.document = document;
    tag = document.tag;
    spellings = new Spellings(document);
    bindings = new Bindings(document);
  }

  void begin(boolean isStandalone) {
    this.isStandalone = isStandalone;
    hasDtdAttributes = false;
    bindings.begin();
  }

  /** The document's DTD, which is empty if it has none. */
  Dtd dtd() {
    if (dtd == null) {
      dtd = new Dtd(text, document, isStandalone);
    }
    return dtd;
  }

  /** Follows the reading of the DOCTYPE. */
  void applyDtd() {
    hasDtdAttributes = dtd().declaresAttributes();
  }

  void finish() throws IOException {
    Dtd finished = dtd;
    dtd = null;
    if (finished != null) {
      finished.stack.unwind();
    }
  }

  /** Whether a byte cannot continue a name. Only those that may follow an element's name matter. */
  static boolean endsName(int c) {
    return c == '>' || c == ' ' || c == '/' || c == '\n' || c == '\r' || c == '\t';
  }

  Name elementAt(Window in, int at, Name guess) throws IOException, MalformedXmlException {
    if (guess.isAt(in.bytes, at) && endsName(in.bytes[at + guess.size])) {
      return guess;
    }
    Name name = spellings.at(in, at, false);
    if (name == null) {
      throw Faults.unexpected(in, at, "\"<\" must start a tag; in text it is written as \"&lt;\"");
    }
    return name;
  }

  Name resolveElement(Window in, int at, Name name) throws MalformedXmlException {
    return bindings.resolveElement(in, at, name);
  }

  /** Reads from the end of the element's name, and returns the index of the "&gt;" or "/&gt;". */
  @SuppressWarnings("ReferenceEquality") // Namespaces are interned.
  int readAttributes(Window in, int start, Name element, int depth, ContentSink sink)
      throws IOException, SAXException {
    byte[] bytes = in.bytes;
    tag.clear(in.chars);
    boolean unresolved = false;
    int at = start;
    for (int index = 0; ; index++) {
      int before = at;
      if (bytes[at] == ' ' && bytes[at + 1] > ' ') {
        at++;
      } else if (bytes[at] <= ' ') {
        at = in.skipSpace(in.skipIndentation(bytes, at));
      }
      if (bytes[at] == '>' || (bytes[at] == '/' && bytes[at + 1] == '>')) {
        break;
      }
      Name name = element.usualAttribute(index);
      if (at == before || !name.isAt(bytes, at) || bytes[at + name.size] != '=') {
        name = attributeAt(in, at, at > before, element, index);
      }
      at += name.size;
      in.lineStart += name.surplus;
      if (bytes[at] != '=' || (bytes[at + 1] != '"' && bytes[at + 1] != '\'')) {
        at = findQuote(in, at, name, element) - 1;
      }
      int quote = bytes[at + 1];
      int from = at + 2;
      at = TextDecoder.skipPlainValue(bytes, from, quote);
      if (bytes[at] == quote && name.declares == null) {
        tag.add(name, from, at++);
        unresolved |= name.namespace != name.attributePrefix.namespace;
      } else {
        at = finishValue(in, from, at, quote, name, element, depth, sink);
        unresolved = true;
      }
    }
    if (unresolved || hasDtdAttributes || tag.repeated() != null) {
      settle(in, bytes[at] == '/' ? at + 2 : at + 1, element, depth, sink);
    }
    return at;
  }

  private Name attributeAt(Window in, int at, boolean spaced, Name element, int index)
      throws IOException, MalformedXmlException {
    Name name = spaced ? spellings.at(in, at, true) : null;
    if (name == null) {
      throw Faults.unexpected(
          in,
          in.bytes[at] == '/' && at + 1 == in.limit ? at + 1 : at,
          "the tag "
              + element.tag()
              + " must go on with a space and an attribute, or end with \">\" or \"/>\"");
    }
    name = bindings.likely(name);
    element.learnAttribute(index, name);
    return name;
  }

  private static int findQuote(Window in, int start, Name name, Name element)
      throws IOException, MalformedXmlException {
    String attribute = Faults.cut(name.written);
    int at = in.skipSpace(start);
    if (in.bytes[at] != '=') {
      throw Faults.unexpected(
          in,
          at,
          "the attribute "
              + attribute
              + " needs \"=\" and a value, or "
              + element.tag()
              + " lacks its \">\"");
    }
    at = in.skipSpace(at + 1);
    if (in.bytes[at] != '"' && in.bytes[at] != '\'') {
      throw Faults.unexpected(in, at, "the value of " + attribute + " must be in straight quotes");
    }
    return at;
  }

  /** Takes a declaration, or a value that is not plain. Returns the index after its quote. */
  private int finishValue(
      Window in,
      int from,
      int plainEnd,
      int quote,
      Name name,
      Name element,
      int depth,
      ContentSink sink)
      throws IOException, SAXException {
    int at = decoder.value(in, plainEnd, quote);
    int to = decoder.end;
    Prefix declared = name.declares;
    if (in.bytes[at] == quote && (declared == null || !hasDtdAttributes)) {
      if (declared == null) {
        tag.add(name, from, to);
      } else {
        bindings.declare(
            in, at + 1, name, document.namespaces.intern(declared, in.chars, from, to), depth);
      }
      return at + 1;
    }
    in.position = at;
    in.pinned = true;
    String value =
        dtd()
            .references
            .readValue(name.written, new StringBuilder().append(in.chars, from, to - from), quote);
    in.pinned = false;
    reportUnknown(sink);
    AttributeList list = dtd().attributesOf(element);
    add(
        in,
        in.position,
        name,
        list != null && list.isTokenized(name) ? AttributeList.collapse(value) : value,
        depth);
    return in.position;
  }

  private void add(Window in, int at, Name name, String value, int depth)
      throws MalformedXmlException {
    if (name.declares == null) {
      tag.add(name, value);
    } else {
      bindings.declare(in, at, name, document.namespaces.intern(value), depth);
    }
  }

  /** Tells the sink if a reference that has just been read has no known text. */
  void reportUnknown(ContentSink sink) throws SAXException {
    ReferenceReader.Unknown unknown = dtd().references.takeUnknown();
    if (unknown != null) {
      sink.skippedEntity(unknown.name(), unknown.reason());
    }
  }

  /**
   * Finishes the attributes of a tag that ends at an index, now that its declarations are known.
   */
  private void settle(Window in, int end, Name element, int depth, ContentSink sink)
      throws SAXException {
    AttributeList list = hasDtdAttributes ? dtd().attributesOf(element) : null;
    if (list != null) {
      applyList(in, end, list, depth, sink);
    }
    bindings.resolveAttributes(in, end);
  }

  private void applyList(Window in, int end, AttributeList list, int depth, ContentSink sink)
      throws SAXException {
    Set<String> specified = new HashSet<>();
    for (int i = 0; i < tag.size(); i++) {
      specified.add(tag.name(i).written);
      if (list.isTokenized(tag.name(i))) {
        tag.setValue(i, AttributeList.collapse(tag.value(i)));
      }
    }
    in.position = end;
    for (AttributeList.Default absent : list.defaults) {
      Name name =
          specified.contains(absent.name()) ? null : spellings.of(absent.name(), true, text);
      if (name != null
          && (name.declares == null || !document.namespaces.isDeclaredAt(name.declares, depth))) {
        ReferenceReader.Unknown unknown = absent.unknown();
        if (unknown != null) {
          sink.skippedEntity(unknown.name(), unknown.reason());
        }
        add(in, end, name, absent.value(), depth);
      }
    }
  }

  /** Takes an end tag that is not just the name and "&gt;". Returns the index of its "&gt;". */
  int finishEndTag(Window in, int start, Name open, boolean mayClose)
      throws IOException, MalformedXmlException {
    if (!mayClose) {
      throw Faults.at(
          in, start, "an entity cannot close " + open.tag() + ", which was opened outside it");
    }
    in.position = start;
    in.pinned = true;
    long location = in.location(start);
    String written = text.takeNameCharacters(document.options);
    String expected = "</" + Faults.cut(open.written) + ">";
    if (!written.equals(open.written)) {
      String message = open.tag() + " is still open here; expected " + expected;
      boolean isBroken = text.peekCharacter() <= 0 || in.address != null;
      throw isBroken
          ? text.unexpected(message)
          : MalformedXmlException.notWellFormed(message, location);
    }
    in.pinned = false;
    int at = in.skipSpace(in.position);
    if (in.bytes[at] != '>') {
      throw Faults.unexpected(in, at, "an end tag holds only its name, as in " + expected);
    }
    return at;
  }
}
