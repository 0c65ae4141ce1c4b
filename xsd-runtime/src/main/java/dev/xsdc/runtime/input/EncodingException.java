package dev.xsdc.runtime.input;

import java.io.IOException;
import java.util.HexFormat;

/** Bytes that are not text in the document's encoding. All text before them has been delivered. */
final class EncodingException extends IOException {
  private static final long serialVersionUID = 1L;

  EncodingException(String message) {
    super(message);
  }

  static EncodingException badByte(byte value, String encoding) {
    String likely = encoding.equals("UTF-8") ? "windows-1252" : "UTF-8";
    return new EncodingException(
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

  static EncodingException nul() {
    return new EncodingException(
        "XML cannot hold the character NUL; the document is damaged or padded, or not in the encoding that it claims");
  }

  MalformedXmlException at(int line, int column) {
    String message = String.valueOf(getMessage());
    return new MalformedXmlException(MalformedXmlException.ENCODING, message, line, column);
  }
}
