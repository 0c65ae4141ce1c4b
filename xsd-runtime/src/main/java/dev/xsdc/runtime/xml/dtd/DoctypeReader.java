package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.Budget;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.Sections;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads a document type declaration with its subsets (XML 1.0, 2.8 and 3.4). */
public final class DoctypeReader {
  private final Lexer text;
  private final DocumentContext document;
  private final Sections sections;
  private final Dtd dtd;
  private final DtdLexer tokens;
  private @Nullable Declarations declarations;

  /** The conditional sections that are included and still open. */
  private int openSections;

  public DoctypeReader(Lexer text, DocumentContext document, Sections sections, Dtd dtd) {
    this.text = text;
    this.document = document;
    this.sections = sections;
    this.dtd = dtd;
    tokens = new DtdLexer(text, document, dtd);
  }

  /** Reads on from after "&lt;!DOCTYPE". */
  public void read(long location) throws IOException, SAXException {
    dtd.references.isInDtd = true;
    text.in.meter(new Budget(Limit.DOCTYPE_LENGTH, document.options));
    tokens.requireSpace("<!DOCTYPE");
    String root = tokens.name("the root element");
    Entity.ExternalId id = text.skipSpace() ? tokens.externalId(true) : null;
    DefaultHandler2 listener = document.listener;
    if (listener != null) {
      listener.startDTD(root, id == null ? null : id.publicId(), id == null ? null : id.systemId());
    }
    dtd.hasOutsideParts = id != null;
    text.skipSpace();
    if (text.take("[")) {
      readSubset();
      text.in.position++;
    }
    tokens.close("the DOCTYPE");
    text.in.meter(null);
    if (id != null) {
      readExternalSubset(new Entity("[dtd]", null, id, false, dtd.stack), location);
    }
    if (declarations != null) {
      declarations.finish();
    }
    dtd.references.isInDtd = false;
    if (listener != null) {
      listener.endDTD();
    }
  }

  private void readExternalSubset(Entity subset, long location) throws IOException, SAXException {
    if (dtd.stack.push(subset, 0, location)) {
      readSubset();
      dtd.stack.pop();
    } else {
      document.hasUnreadDtd = true;
    }
  }

  /** Reads up to the "]" of the internal subset, or to the end of the external one. */
  private void readSubset() throws IOException, SAXException {
    int depth = dtd.stack.depth();
    while (true) {
      text.skipSpace();
      int c = text.peek();
      if (c == '%') {
        tokens.expand(openSections);
      } else if (c == Lexer.END && dtd.stack.depth() > 0) {
        // An entity between declarations must hold whole sections (2.8, PE Between Declarations).
        if (dtd.stack.mark() != DtdLexer.INSIDE_DECLARATION && dtd.stack.mark() != openSections) {
          throw text.unexpected(Faults.CUT_OFF);
        } else if (dtd.stack.depth() == depth) {
          return;
        }
        dtd.stack.pop();
      } else if (c == ']' && dtd.stack.depth() == 0) {
        return;
      } else if (openSections > Math.max(dtd.stack.mark(), 0) && text.take("]]>")) {
        openSections--;
      } else {
        readMarkup();
      }
    }
  }

  private void readMarkup() throws IOException, SAXException {
    if (text.take("<!--")) {
      sections.readComment();
    } else if (text.take("<?")) {
      sections.readInstruction();
    } else if (text.isAt("<![")) {
      readConditionalSection();
    } else {
      if (declarations == null) {
        declarations = new Declarations(tokens, document, dtd);
      }
      declarations.read();
    }
  }

  private void readConditionalSection() throws IOException, SAXException {
    if (!dtd.stack.isInExternal()) {
      throw text.unexpected("a conditional section may stand only in an external DTD");
    }
    text.take("<![");
    tokens.skipSpace();
    boolean included = text.take("INCLUDE");
    if (!included && !text.take("IGNORE")) {
      throw tokens.expected("INCLUDE or IGNORE");
    }
    tokens.skipSpace();
    if (!text.take("[")) {
      throw tokens.expected("\"[\"");
    }
    openSections += included ? 1 : 0;
    for (int ignored = included ? 0 : 1; ignored > 0; ) {
      if (text.take("<![")) {
        ignored++;
      } else if (text.take("]]>")) {
        ignored--;
      } else if (text.peek() == Lexer.END && dtd.stack.mark() == DtdLexer.INSIDE_DECLARATION) {
        dtd.stack.pop();
      } else {
        text.takeCharacter();
      }
    }
  }
}
