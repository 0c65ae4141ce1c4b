package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.spi.NameTable;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.DefaultHandler2;

/**
 * What is known of the document at hand, besides its elements and text. Whatever reads the document
 * writes this, and a {@link ContentSink} reads it. It serves one document after another.
 */
public final class DocumentContext {
  public final Namespaces namespaces = new Namespaces();
  public final Names names;
  public final StartTag tag;

  public ValidationOptions options = ValidationOptions.defaults();

  /** What errors call the document. */
  public @Nullable String systemId;

  public boolean isXml11;

  /** Whether the DTD has an external part that was not read. */
  public boolean hasUnreadDtd;

  /** Hears of comments, processing instructions, CDATA sections, prefixes and the DTD. */
  public @Nullable DefaultHandler2 listener;

  private @Nullable Set<String> unparsedEntities;

  /** Gives each name its number in the table, if there is one. */
  public DocumentContext(@Nullable NameTable symbols) {
    names = new Names(symbols, namespaces);
    tag = new StartTag(names);
  }

  public void begin(ValidationOptions options, @Nullable String systemId) {
    this.options = options;
    this.systemId = systemId;
    isXml11 = false;
    hasUnreadDtd = false;
    names.begin(options);
    tag.begin(options);
  }

  /** Drops all that is left of the document, however it ended. */
  public void release() {
    listener = null;
    unparsedEntities = null;
    namespaces.release();
    tag.release();
  }

  public void declareUnparsedEntity(String name) {
    if (unparsedEntities == null) {
      unparsedEntities = new HashSet<>();
    }
    unparsedEntities.add(name);
  }

  public boolean hasUnparsedEntity(String name) {
    return unparsedEntities != null && unparsedEntities.contains(name);
  }

  /** The end of a message about something that the DTD may have supplied; often "". */
  public String unreadDtdNote() {
    return hasUnreadDtd ? ". The external DTD is not read; " + Faults.LOAD_DTD : "";
  }
}
