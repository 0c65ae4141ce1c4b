package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.ValidationError;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;

/** The place where a document stops being XML that can be read. */
public final class MalformedXmlException extends SAXParseException {
  public static final String NOT_WELL_FORMED = "xml-not-well-formed";
  public static final String ENCODING = "xml-encoding";
  public static final String EXTERNAL_ENTITY = "xsdc-external-entity";
  public static final String DOCTYPE = "xsdc-doctype";

  private static final long serialVersionUID = 1L;

  private final String code;

  public MalformedXmlException(String code, String message, long location) {
    super(message, null, null, Location.line(location), Location.column(location));
    this.code = code;
  }

  public static MalformedXmlException notWellFormed(String message, long location) {
    return new MalformedXmlException(NOT_WELL_FORMED, message, location);
  }

  /** The error for a general entity that the caller's parser has left unexpanded. */
  public static MalformedXmlException unexpanded(String entity, long location) {
    String message =
        "the entity &"
            + Faults.cut(entity)
            + "; was not expanded by the parser, so its text is not known";
    return new MalformedXmlException(EXTERNAL_ENTITY, message, location);
  }

  /** The error for an entity that a SAX parser has skipped; null if it cannot hold any content. */
  public static @Nullable MalformedXmlException ofSkipped(String entity, @Nullable Locator at) {
    return entity.startsWith("%") || entity.equals("[dtd]")
        ? null
        : unexpanded(entity, Location.of(at));
  }

  /** The error in the form that the API reports. */
  public ValidationError toError(@Nullable String file, String path) {
    String message = String.valueOf(getMessage());
    return new ValidationError(
        file, getLineNumber(), getColumnNumber(), path, code, message, null, -1);
  }
}
