package dev.xsdc.runtime.xml.dtd;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.xml.Budget;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Encodings;
import dev.xsdc.runtime.xml.ExternalText;
import dev.xsdc.runtime.xml.Faults;
import dev.xsdc.runtime.xml.Lexer;
import dev.xsdc.runtime.xml.MalformedXmlException;
import dev.xsdc.runtime.xml.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The entities that are being read, each in a window of its own, and the limits on them. */
public final class EntityStack {
  /** The windows of so many short entities are kept, since a document uses few, and often. */
  private static final int KEPT_WINDOWS = 512;

  private static final int KEPT_LENGTH = 1024;

  /**
   * An entity that is being read.
   *
   * @param mark what its reader needs to know when it ends
   */
  private record Open(
      Entity entity,
      Window outer,
      @Nullable ExternalText external,
      @Nullable String base,
      int mark) {}

  private final Lexer text;
  private final DocumentContext document;
  private final List<Open> open = new ArrayList<>();
  private final Map<Entity, Window> windows = new HashMap<>();
  private final Budget expansions;
  private final Budget characters;
  private int externals;

  EntityStack(Lexer text, DocumentContext document) {
    this.text = text;
    this.document = document;
    expansions = new Budget(Limit.ENTITY_EXPANSIONS, document.options);
    characters = new Budget(Limit.ENTITY_TEXT, document.options);
  }

  public int depth() {
    return open.size();
  }

  /** The mark of the innermost entity; 0 in the document. */
  public int mark() {
    return open.isEmpty() ? 0 : open.get(open.size() - 1).mark;
  }

  /** Whether the text at hand is external, or was reached from text that is. */
  boolean isInExternal() {
    return externals > 0;
  }

  /** The address against which the text at hand resolves system identifiers. */
  @Nullable String base() {
    return open.isEmpty() ? document.systemId : open.get(open.size() - 1).base;
  }

  /** Goes on in an entity. Returns false if it is external, and is not read. */
  boolean push(Entity entity, int mark, long reference) throws IOException, SAXException {
    if (entity.isOpen) {
      throw text.fault("the entity " + entity.reference() + " refers to itself");
    }
    int nesting = document.options.limit(Limit.ENTITY_NESTING);
    if (open.size() > nesting) {
      throw Limit.ENTITY_NESTING.exceeded(nesting);
    }
    expansions.spend(1);
    String replacement = entity.text;
    if (replacement == null) {
      return pushExternal(entity, mark, reference);
    }
    characters.spend(replacement.length());
    Window window = windows.get(entity);
    if (window == null) {
      window = new Window(replacement);
      if (windows.size() < KEPT_WINDOWS && replacement.length() < KEPT_LENGTH) {
        windows.put(entity, window);
      }
    }
    window.rewind();
    enter(new Open(entity, text.in, null, base(), mark), window, reference);
    return true;
  }

  private boolean pushExternal(Entity entity, int mark, long reference)
      throws IOException, SAXException {
    ExternalText external =
        ExternalText.open(
            document.options,
            entity.name,
            entity.id.publicId(),
            requireNonNull(entity.id.systemId()),
            entity.base);
    if (external == null) {
      return false;
    }
    Window window = new Window();
    window.address = entity.id.systemId();
    externals++;
    enter(
        new Open(entity, text.in, external, external.source.getSystemId(), mark),
        window,
        reference);
    if (new Encodings().open(window, external.source, true).isXml11() && !document.isXml11) {
      throw text.fault("a document in XML 1.0 cannot use an entity in XML 1.1");
    }
    if (document.isXml11) {
      window.filterAsXml11();
    }
    window.meter(characters);
    return true;
  }

  private void enter(Open entry, Window window, long reference) {
    entry.entity.isOpen = true;
    open.add(entry);
    window.anchor = reference;
    text.in = window;
  }

  /** Goes back to the text around the innermost entity, which has been read to its end. */
  public void pop() throws IOException, MalformedXmlException {
    if (text.in.failure() != null) {
      throw text.unexpected(Faults.CUT_OFF);
    }
    text.in.meter(null);
    leave();
  }

  private void leave() throws IOException {
    Open entry = open.remove(open.size() - 1);
    entry.entity.isOpen = false;
    text.in = entry.outer;
    if (entry.external != null) {
      externals--;
      entry.external.close();
    }
  }

  /** Closes what a document that broke off has left open. */
  public void unwind() throws IOException {
    while (!open.isEmpty()) {
      leave();
    }
  }
}
