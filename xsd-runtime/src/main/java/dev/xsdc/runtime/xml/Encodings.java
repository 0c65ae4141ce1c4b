package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** Works out the encoding of one text after another (XML 1.0, appendix F), and has it converted. */
public final class Encodings {
  private static final String UTF_8 = "UTF-8";
  private static final int EBCDIC_SIGNATURE = 0x4C6FA794;
  private static final int EBCDIC_DECLARATION_LENGTH = 200;

  /** Documents begin in only a few ways. */
  private final @Nullable XmlDeclaration[] recent = new XmlDeclaration[4];

  private int oldest;

  /**
   * Opens the reader or else the stream of a source, and consumes the byte order mark and the
   * declaration. An encoding that the source states overrules the text's own.
   *
   * @param isEntity whether this is an external entity, whose declaration has other rules
   */
  public XmlDeclaration open(Window in, InputSource source, boolean isEntity)
      throws IOException, MalformedXmlException {
    Reader text = source.getCharacterStream();
    if (text != null) {
      in.open(text);
    } else {
      in.open(source.getByteStream());
    }
    String given = text != null ? UTF_8 : source.getEncoding();
    String evident = given != null ? given : wideOrEbcdic(in);
    if (evident != null) {
      decodeAs(in, evident);
    }
    boolean marked = in.require(3) && (Words.at(in.bytes, in.position) & 0xFFFFFF) == 0xBFBBEF;
    if (marked) {
      in.lineStart = in.position += 3;
    }
    XmlDeclaration declaration = isEntity ? new XmlDeclaration(in, true) : readDeclaration(in);
    String declared = declaration.encoding();
    if (given == null && declared != null && (evident != null || !declaration.isUtf8())) {
      apply(in, declared, evident, marked);
    }
    return declaration;
  }

  private XmlDeclaration readDeclaration(Window in) throws IOException, MalformedXmlException {
    for (XmlDeclaration known : recent) {
      if (known != null && known.skipIfRepeated(in)) {
        return known;
      }
    }
    XmlDeclaration declaration = new XmlDeclaration(in, false);
    if (declaration.mayBeRepeated()) {
      recent[oldest] = declaration;
      oldest = (oldest + 1) % recent.length;
    }
    return declaration;
  }

  private static void apply(Window in, String declared, @Nullable String evident, boolean marked)
      throws MalformedXmlException {
    if (evident != null || marked) {
      String actual = evident != null ? evident : UTF_8;
      if (!family(in, actual).equals(family(in, declared))) {
        throw contradiction(
            in, declared, evident != null ? actual : "UTF-8, with a byte order mark");
      }
    } else if (!declared.equalsIgnoreCase(UTF_8)) {
      if (!new String(new byte[] {'<', '?', 'x', 'm'}, charset(in, declared)).equals("<?xm")) {
        throw contradiction(in, declared, "UTF-8 or another encoding based on ASCII");
      }
      decodeAs(in, declared);
    }
  }

  /** The encoding, if the first bytes show that it is not based on ASCII. */
  private static @Nullable String wideOrEbcdic(Window in)
      throws IOException, MalformedXmlException {
    in.require(4);
    int first = Integer.reverseBytes((int) (Words.at(in.bytes, 0) & Words.mask(in.limit)));
    if (in.limit >= 4 && (first == 0x0000FEFF || first == '<')) {
      return "UTF-32BE";
    } else if (in.limit >= 4 && (first == 0xFFFE0000 || first == '<' << 24)) {
      return "UTF-32LE";
    } else if (first >>> 16 == 0xFEFF || first >>> 16 == '<') {
      return "UTF-16BE";
    } else if (first >>> 16 == 0xFFFE || (in.limit >= 2 && first >>> 16 == '<' << 8)) {
      return "UTF-16LE";
    }
    return first == EBCDIC_SIGNATURE ? ebcdicCodePage(in) : null;
  }

  /** The characters of a declaration are the same in all EBCDIC code pages. */
  private static String ebcdicCodePage(Window in) throws IOException, MalformedXmlException {
    in.require(EBCDIC_DECLARATION_LENGTH);
    int length = Math.min(in.limit, EBCDIC_DECLARATION_LENGTH);
    String head = new String(in.bytes, 0, length, charset(in, "IBM037"));
    int name = head.indexOf("encoding");
    if (name < 0 || name > head.indexOf("?>")) {
      return "IBM037";
    }
    String[] parts = head.substring(name).replace('\'', '"').split("\"", 3);
    return parts.length == 3 ? parts[1] : "IBM037";
  }

  private static void decodeAs(Window in, String name) throws MalformedXmlException {
    Charset charset = charset(in, name);
    if (!charset.equals(StandardCharsets.UTF_8)) {
      in.decodeAs(charset);
    }
  }

  /** The name of an encoding without its byte order. */
  private static String family(Window in, String name) throws MalformedXmlException {
    String canonical = charset(in, name).name();
    return canonical.contains("UTF-16")
        ? "UTF-16"
        : canonical.contains("UTF-32") ? "UTF-32" : canonical;
  }

  private static Charset charset(Window in, String name) throws MalformedXmlException {
    try {
      return Charset.forName(name.equalsIgnoreCase("ISO-10646-UCS-4") ? "UTF-32" : name);
    } catch (IllegalArgumentException e) {
      throw error(in, "the encoding \"" + name + "\" is not known to this Java installation");
    }
  }

  private static MalformedXmlException contradiction(Window in, String declared, String actual) {
    return error(
        in,
        (in.address == null ? "the document" : "\"" + Faults.cut(in.address) + "\"")
            + " declares encoding=\""
            + declared
            + "\", but is saved as "
            + actual
            + "; change the one or the other");
  }

  private static MalformedXmlException error(Window in, String message) {
    long location = in.anchor != 0 ? in.anchor : Location.of(1, 1);
    return new MalformedXmlException(MalformedXmlException.ENCODING, message, location);
  }
}
