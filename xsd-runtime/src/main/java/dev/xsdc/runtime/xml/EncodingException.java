package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.util.HexFormat;

/** Bytes that are not text in the document's encoding. All text before them has been delivered. */
public final class EncodingException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String code;

  private EncodingException(String code, String message) {
    super(message);
    this.code = code;
  }

  public static EncodingException badByte(byte value, String encoding) {
    String likely = encoding.equals("UTF-8") ? "windows-1252" : "UTF-8";
    return new EncodingException(
        MalformedXmlException.ENCODING,
        "the byte 0x"
            + HexFormat.of().withUpperCase().toHexDigits(value)
            + " is not valid here in "
            + encoding
            + "; save the document as "
            + encoding
            + ", or declare its real encoding, as in <?xml version=\"1.0\" encoding=\""
            + likely
            + "\"?>");
  }

  public static EncodingException nul() {
    return new EncodingException(
        MalformedXmlException.ENCODING,
        "XML cannot hold the character NUL; the document is damaged or padded, or not in the"
            + " encoding that it claims");
  }

  static EncodingException halfCharacter(char unit) {
    return new EncodingException(
        MalformedXmlException.ENCODING,
        Faults.codePoint(unit) + " is half of a character, without its other half");
  }

  static EncodingException restricted(int c) {
    return new EncodingException(
        MalformedXmlException.NOT_WELL_FORMED,
        "XML 1.1 allows " + Faults.codePoint(c) + " only as a reference: write &#" + c + ";");
  }

  public MalformedXmlException at(long location) {
    return new MalformedXmlException(code, String.valueOf(getMessage()), location);
  }
}
