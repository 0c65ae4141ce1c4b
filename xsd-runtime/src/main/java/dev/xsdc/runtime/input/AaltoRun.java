package dev.xsdc.runtime.input;

import com.fasterxml.aalto.in.PName;
import com.fasterxml.aalto.in.ReaderConfig;
import com.fasterxml.aalto.in.Utf8Scanner;
import com.fasterxml.aalto.in.XmlScanner;
import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** Aalto's reading of one document. It is also the stream that Aalto fills its buffer from. */
final class AaltoRun extends BulkInputStream {
  private final DocumentBytes bytes;
  private final Position position;
  private final OpenElements open;
  private final TagLocator locator;
  private final ContentHandler handler;
  private final Parse parse;
  private final XmlScanner scanner;
  private final AaltoAttributes attributes;
  private final AaltoTrust trust;

  // Aalto starts after the XML declaration, and counts from there.
  private final long firstOffset;
  private final int firstLine;

  /** What the document's own stream threw, as opposed to Aalto. */
  private @Nullable Exception failure;

  AaltoRun(Parse parse, ReaderConfig config, byte[] buffer, AaltoTrust trust) {
    this.trust = trust;
    bytes = parse.bytes;
    position = parse.position;
    open = parse.open;
    locator = parse.locator;
    handler = parse.handler;
    this.parse = parse;
    firstOffset = position.offset;
    firstLine = position.line;
    scanner = new Utf8Scanner(config, this, buffer, 0, 0);
    attributes = new AaltoAttributes(scanner.getAttrCollector());
  }

  /** Returns whether it came to the end. If not, the position is at the token that stopped it. */
  boolean toEnd() throws IOException, SAXException {
    locator.aalto = this;
    try {
      if (readProlog() && readRootContent() && readEpilog()) {
        // This gives the new names to the symbol table, for the next document.
        scanner.close(false);
        return true;
      }
    } catch (XMLStreamException e) {
      if (failure instanceof IOException broken) {
        throw broken;
      } else if (failure instanceof RuntimeException broken) {
        throw broken;
      }
    }
    locateToken();
    return false;
  }

  private boolean readProlog() throws XMLStreamException, SAXException {
    if (skipOthers(true) != XMLStreamConstants.START_ELEMENT || !trust.trustsStartTag(scanner, 0)) {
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

  private boolean readEpilog() throws XMLStreamException, SAXException {
    return skipOthers(false) == XmlScanner.TOKEN_EOI;
  }

  /** Reads comments and processing instructions outside the root; returns the token after them. */
  private int skipOthers(boolean prolog) throws XMLStreamException, SAXException {
    while (true) {
      int token;
      try {
        token = scanner.nextFromProlog(prolog);
      } catch (RuntimeException e) {
        throw new XMLStreamException(e);
      }
      if (!readOther(token)) {
        return token;
      }
    }
  }

  private boolean readRootContent() throws XMLStreamException, SAXException {
    XmlScanner scanner = this.scanner;
    while (!scanner.hasEmptyStack()) {
      int row = scanner.getCurrentLineNr();
      int bytesInRow = scanner.getCurrentColumnNr();
      int token;
      try {
        token = scanner.nextFromTree();
      } catch (RuntimeException e) {
        // Some mistakes, such as <xmlns:a>, make Aalto fail in this way.
        throw new XMLStreamException(e);
      }
      if (token == XMLStreamConstants.CHARACTERS || token == XMLStreamConstants.CDATA) {
        if (!parse.mayDropSpace() || !scanner.isTextWhitespace()) {
          scanner.fireSaxCharacterEvents(handler);
        }
      } else if (token == XMLStreamConstants.END_ELEMENT) {
        locator.atAaltoEndTag = true;
        endElement();
        locator.atAaltoEndTag = false;
      } else if (token == XMLStreamConstants.START_ELEMENT) {
        if (!trust.trustsStartTag(scanner, open.declarationsInScope())) {
          return false;
        }
        locateToken(row, bytesInRow);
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

  private void startElement() throws XMLStreamException, SAXException {
    locator.moveTo(position.line, position.column);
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

  /** Moves the position to the start of the current token. */
  Position locateToken() {
    Location start = scanner.getStartLocation();
    locateToken(start.getLineNumber(), start.getColumnNumber() - 1);
    return position;
  }

  /** Aalto's columns are bytes, so a row that leaves ASCII needs counting. */
  private void locateToken(int row, int bytesInRow) {
    long offset = firstOffset + scanner.getStartingByteOffset();
    int line = firstLine + row - 1;
    if (line != position.line) {
      position.set(offset - Integer.toUnsignedLong(bytesInRow), line, 1);
    }
    if (bytes.isAscii(position.offset, offset)) {
      position.set(offset, line, position.column + (int) (offset - position.offset));
    } else {
      while (position.offset < offset) {
        position.pass(bytes.byteAt(position.offset));
      }
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    long tokenStart = locateToken().offset;
    bytes.keepFrom(tokenStart);
    if (!trust.mayContinue(scanner, bytes.offset() - tokenStart)) {
      throw new IOException("this token is left to the JDK's parser");
    }
    try {
      return bytes.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      failure = e instanceof EncodingException ? null : e;
      throw e;
    }
  }
}
