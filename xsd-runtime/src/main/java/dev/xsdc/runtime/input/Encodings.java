package dev.xsdc.runtime.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Works out a document's encoding (XML 1.0, appendix F), and has it served as UTF-8. */
final class Encodings {
  private static final String UTF_8 = "UTF-8";
  private static final int EBCDIC_SIGNATURE = 0x4C6FA794;
  private static final int EBCDIC_DECLARATION_LENGTH = 200;

  private Encodings() {}

  /**
   * Consumes the byte order mark and the declaration.
   *
   * @param given the encoding that the caller knows the bytes to have, which overrules the document
   */
  static XmlDeclaration readStart(DocumentBytes bytes, @Nullable String given)
      throws IOException, MalformedXmlException {
    String evident = given != null ? given : wideOrEbcdic(bytes);
    if (evident != null) {
      decodeAs(bytes, evident);
    }
    boolean marked = bytes.peek(0) == 0xEF && bytes.peek(1) == 0xBB && bytes.peek(2) == 0xBF;
    if (marked) {
      bytes.skip(3);
    }
    XmlDeclaration declaration = new XmlDeclaration(bytes);
    String declared = declaration.encoding();
    if (given != null || declared == null) {
      return declaration;
    }
    if (evident != null || marked) {
      String actual = evident != null ? evident : UTF_8;
      if (!family(actual).equals(family(declared))) {
        throw contradiction(declared, evident != null ? actual : "UTF-8, with a byte order mark");
      }
    } else if (!declared.equalsIgnoreCase(UTF_8)) {
      if (!readsAscii(charset(declared))) {
        throw contradiction(declared, "UTF-8 or another encoding based on ASCII");
      }
      decodeAs(bytes, declared);
    }
    return declaration;
  }

  /** The encoding, if the first bytes show that it is not based on ASCII. */
  private static @Nullable String wideOrEbcdic(DocumentBytes bytes)
      throws IOException, MalformedXmlException {
    if (bytes.peek(3) < 0) {
      return null;
    }
    int first = bytes.peek(0) << 24 | bytes.peek(1) << 16 | bytes.peek(2) << 8 | bytes.peek(3);
    if (first == 0x0000FEFF || first == '<') {
      return "UTF-32BE";
    } else if (first == 0xFFFE0000 || first == '<' << 24) {
      return "UTF-32LE";
    } else if (first >>> 16 == 0xFEFF || first >>> 16 == '<') {
      return "UTF-16BE";
    } else if (first >>> 16 == 0xFFFE || first >>> 16 == '<' << 8) {
      return "UTF-16LE";
    }
    return first == EBCDIC_SIGNATURE ? ebcdicCodePage(bytes) : null;
  }

  /** The characters of a declaration are the same in all EBCDIC code pages. */
  private static String ebcdicCodePage(DocumentBytes bytes)
      throws IOException, MalformedXmlException {
    byte[] head = new byte[EBCDIC_DECLARATION_LENGTH];
    for (int i = 0; i < head.length; i++) {
      head[i] = (byte) bytes.peek(i);
    }
    DocumentBytes decoded = new DocumentBytes();
    decoded.open(new String(head, charset("IBM037")).getBytes(StandardCharsets.UTF_8));
    String declared = new XmlDeclaration(decoded).encoding();
    return declared == null ? "IBM037" : declared;
  }

  private static void decodeAs(DocumentBytes bytes, String name) throws MalformedXmlException {
    Charset charset = charset(name);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      bytes.decodeAs(charset);
    }
  }

  private static boolean readsAscii(Charset charset) {
    return new String(new byte[] {'<', '?', 'x', 'm'}, charset).equals("<?xm");
  }

  /** The name of an encoding without its byte order. */
  private static String family(String name) throws MalformedXmlException {
    String canonical = charset(name).name();
    return canonical.contains("UTF-16")
        ? "UTF-16"
        : canonical.contains("UTF-32") ? "UTF-32" : canonical;
  }

  private static Charset charset(String name) throws MalformedXmlException {
    try {
      return Charset.forName(name.equalsIgnoreCase("ISO-10646-UCS-4") ? "UTF-32" : name);
    } catch (IllegalArgumentException e) {
      throw error("the encoding \"" + name + "\" is not known to this Java installation");
    }
  }

  private static MalformedXmlException contradiction(String declared, String actual) {
    return error(
        "the document declares encoding=\""
            + declared
            + "\", but is saved as "
            + actual
            + "; change the one or the other");
  }

  private static MalformedXmlException error(String message) {
    return new MalformedXmlException(MalformedXmlException.ENCODING, message, 1, 1);
  }
}
