package dev.xsdc.runtime.input;

import com.fasterxml.aalto.in.PName;
import com.fasterxml.aalto.in.ReaderConfig;
import com.fasterxml.aalto.in.Utf8Scanner;
import com.fasterxml.aalto.in.XmlScanner;
import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Locator2Impl;

/** Aalto's reading of one document. It is also the stream that Aalto fills its buffer from. */
final class AaltoRun extends BulkInputStream {
  private final DocumentBytes bytes;
  private final Position position;
  private final OpenElements open;
  private final Locator2Impl locator;
  private final ContentHandler handler;
  private final XmlScanner scanner;
  private final AaltoAttributes attributes;
  private final AaltoTrust trust;

  // Aalto starts after the XML declaration, and counts from there.
  private final long firstOffset;
  private final int firstLine;

  // Where the current token starts, as Aalto counts: its columns are bytes.
  private long tokenOffset;
  private int tokenRow = 1;
  private int tokenBytesInRow;

  /** What the document's own stream threw, as opposed to Aalto. */
  private @Nullable Exception failure;

  AaltoRun(Parse parse, ReaderConfig config, byte[] buffer, AaltoTrust trust) {
    this.trust = trust;
    scanner = new Utf8Scanner(config, this, buffer, 0, 0);
    attributes = new AaltoAttributes(scanner.getAttrCollector());
    bytes = parse.bytes;
    position = parse.position;
    open = parse.open;
    locator = parse.locator;
    handler = parse.handler;
    firstOffset = position.offset;
    firstLine = position.line;
  }

  boolean toEnd() throws IOException, SAXException {
    try {
      return readMisc(true) && readRootContent() && readMisc(false);
    } catch (XMLStreamException e) {
      if (failure instanceof IOException broken) {
        throw broken;
      } else if (failure instanceof RuntimeException broken) {
        throw broken;
      }
      return false;
    }
  }

  /** Reads up to the root's start tag, or from its end tag to the end of the document. */
  private boolean readMisc(boolean prolog) throws XMLStreamException, SAXException {
    while (true) {
      int token = nextToken();
      if (token == XMLStreamConstants.START_ELEMENT) {
        return prolog && startRoot();
      } else if (token == XmlScanner.TOKEN_EOI) {
        return !prolog;
      } else if (!readOther(token)) {
        return false;
      }
    }
  }

  private boolean readRootContent() throws XMLStreamException, SAXException {
    while (open.depth() > 0) {
      int token = nextToken();
      if (token == XMLStreamConstants.CHARACTERS || token == XMLStreamConstants.CDATA) {
        scanner.fireSaxCharacterEvents(handler);
      } else if (token == XMLStreamConstants.END_ELEMENT) {
        locateToken();
        if (!trustsEndTag()) {
          return false;
        }
        publishPosition();
        endElement();
      } else if (token == XMLStreamConstants.START_ELEMENT) {
        if (!trust.trustsStartTag(scanner, open.declarationsInScope())) {
          return false;
        }
        locateToken();
        startElement();
      } else if (!readOther(token)) {
        return false;
      }
    }
    return true;
  }

  private boolean readOther(int token) throws XMLStreamException, SAXException {
    if (token == XMLStreamConstants.PROCESSING_INSTRUCTION
        && trust.trustsInstruction(scanner.getName(), scanner.getText())) {
      handler.processingInstruction(scanner.getName().getPrefixedName(), scanner.getText());
      return true;
    }
    return token == XMLStreamConstants.COMMENT;
  }

  private boolean startRoot() throws XMLStreamException, SAXException {
    if (!trust.trustsStartTag(scanner, 0)) {
      return false;
    }
    // In the prolog, the white space before a tag is part of its token.
    locateToken();
    for (byte next; (next = bytes.byteAt(position.offset)) != '<'; ) {
      position.pass(next);
    }
    startElement();
    return true;
  }

  private void startElement() throws XMLStreamException, SAXException {
    publishPosition();
    for (int i = 0, count = scanner.getNsCount(); i < count; i++) {
      String prefix = Objects.requireNonNullElse(scanner.getNamespacePrefix(i), "");
      String namespace = scanner.getNamespaceURI(i);
      open.declare(prefix, namespace);
      handler.startPrefixMapping(prefix, namespace);
    }
    PName name = scanner.getName();
    open.open(name.getPrefixedName());
    attributes.setLength(scanner.getAttrCount());
    handler.startElement(namespace(), name.getLocalName(), name.getPrefixedName(), attributes);
    if (scanner.isEmptyTag()) {
      scanner.nextFromTree();
      endElement();
    }
  }

  private void endElement() throws SAXException {
    PName name = scanner.getName();
    handler.endElement(namespace(), name.getLocalName(), name.getPrefixedName());
    open.close(handler);
  }

  private String namespace() {
    String namespace = scanner.getNamespaceURI();
    return namespace == null ? "" : namespace;
  }

  /** Aalto overlooks NUL bytes in the name, which can only be in a tag of unusual length. */
  private boolean trustsEndTag() throws XMLStreamException {
    long end = firstOffset + scanner.getEndingByteOffset();
    if (end - position.offset != scanner.getName().getPrefixedName().length() + "</>".length()) {
      for (long at = position.offset; at < end; at++) {
        if (bytes.byteAt(at) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int nextToken() throws XMLStreamException {
    tokenOffset = scanner.getEndingByteOffset();
    tokenRow = scanner.getCurrentLineNr();
    tokenBytesInRow = scanner.getCurrentColumnNr();
    try {
      return open.depth() > 0
          ? scanner.nextFromTree()
          : scanner.nextFromProlog(!open.isRootClosed());
    } catch (RuntimeException e) {
      // Some mistakes, such as <xmlns:a>, make Aalto fail in this way.
      throw new XMLStreamException(e);
    }
  }

  /** Moves the position to the current token. Only rows that leave ASCII need counting. */
  void locateToken() {
    long offset = firstOffset + tokenOffset;
    long rowStart = offset - Integer.toUnsignedLong(tokenBytesInRow);
    int line = firstLine + tokenRow - 1;
    if (line != position.line) {
      position.set(rowStart, line, 1);
    }
    if (bytes.isAsciiFrom(position.offset)) {
      position.set(offset, line, position.column + (int) (offset - position.offset));
    } else {
      while (position.offset < offset) {
        position.pass(bytes.byteAt(position.offset));
      }
    }
  }

  private void publishPosition() {
    locator.setLineNumber(position.line);
    locator.setColumnNumber(position.column);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    locateToken();
    bytes.keepFrom(position.offset);
    if (!trust.mayContinue(scanner, bytes.offset() - position.offset)) {
      throw new IOException("this token is left to the JDK's parser");
    }
    try {
      return bytes.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      failure = e instanceof EncodingException ? null : e;
      throw e;
    }
  }

  /** Gives the new names back to the symbol table, for the next document. */
  void recycle() throws IOException {
    try {
      scanner.close(false);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
