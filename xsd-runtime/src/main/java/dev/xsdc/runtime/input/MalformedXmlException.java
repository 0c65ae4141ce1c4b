package dev.xsdc.runtime.input;

import dev.xsdc.runtime.ValidationError;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;

/** The place where a document stops being XML that can be read. */
public final class MalformedXmlException extends SAXParseException {
  static final String NOT_WELL_FORMED = "xml-not-well-formed";
  static final String ENCODING = "xml-encoding";
  static final String EXTERNAL_ENTITY = "xsdc-external-entity";
  static final String DOCTYPE = "xsdc-doctype";

  private static final long serialVersionUID = 1L;

  private final String code;

  MalformedXmlException(String code, String message, int line, int column) {
    super(message, null, null, line, column);
    this.code = code;
  }

  /** The error for an entity that a parser has skipped; null if it cannot hold any content. */
  public static @Nullable MalformedXmlException ofSkipped(String entity, @Nullable Locator at) {
    if (entity.startsWith("%") || entity.equals("[dtd]")) {
      return null;
    }
    return new MalformedXmlException(
        EXTERNAL_ENTITY,
        WellFormedness.unexpandedEntity(entity),
        at == null ? -1 : at.getLineNumber(),
        at == null ? -1 : at.getColumnNumber());
  }

  /** The error in the form that the API reports. */
  public ValidationError toError(@Nullable String file, String path) {
    String message = String.valueOf(getMessage());
    return new ValidationError(
        file, getLineNumber(), getColumnNumber(), path, code, message, null, -1);
  }
}
