package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a document as XML 1.0 appendix F describes, so that offsets into its text are exact. */
final class Encodings {
  /** Its second group is the name of the encoding. */
  static final Pattern DECLARATION =
      Pattern.compile("\\A<\\?xml\\s[^>]*?\\bencoding\\s*=\\s*([\"'])([^\"'>]*)\\1");

  private static final String CODE = "xml-encoding";
  private static final int DECLARATION_BYTES = 1024;

  /** First bytes that tell the encoding, or at least its family. */
  private record Signature(String hex, String charset, boolean decisive) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("0000feff", "UTF-32BE", true),
          new Signature("fffe0000", "UTF-32LE", true),
          new Signature("0000003c", "UTF-32BE", true),
          new Signature("3c000000", "UTF-32LE", true),
          new Signature("efbbbf", "UTF-8", true),
          new Signature("feff", "UTF-16BE", true),
          new Signature("fffe", "UTF-16LE", true),
          new Signature("003c", "UTF-16BE", true),
          new Signature("3c00", "UTF-16LE", true),
          new Signature("4c6fa794", "IBM037", false),
          new Signature("", "UTF-8", false));

  private Encodings() {}

  static SourceText decode(URI uri, String name, byte[] bytes) throws SourceException {
    Charset charset = detect(bytes, new Location(name, 1, 1));
    String replaced = new String(bytes, charset);
    if (replaced.indexOf('\uFFFD') < 0) {
      return new SourceText(uri, name, withoutByteOrderMark(replaced));
    }
    // The slower way tells a malformed byte from the replacement character, and says where it is.
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer chars =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    boolean failed = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    SourceText text = new SourceText(uri, name, withoutByteOrderMark(chars.flip().toString()));
    if (failed) {
      throw new SourceException(
          text.locate(text.text().length()),
          CODE,
          "the bytes here are not valid %s; declare the encoding that the file really has"
              .formatted(charset.name()));
    }
    return text;
  }

  static String withoutByteOrderMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset detect(byte[] bytes, Location start) throws SourceException {
    String hex = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    Signature signature =
        SIGNATURES.stream().filter(s -> hex.startsWith(s.hex())).findFirst().orElseThrow();
    Charset detected = charset(signature.charset(), start);
    String head = head(bytes, detected);
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.find()) {
      return detected;
    }
    Charset declared = charset(declaration.group(2), start);
    boolean agrees =
        signature.decisive()
            ? family(declared).equals(family(detected))
            : head(bytes, declared).startsWith("<?xml");
    if (!agrees) {
      throw new SourceException(
          start,
          CODE,
          "the file declares the encoding %s, but starts with bytes of %s"
              .formatted(declaration.group(2), detected.name()));
    }
    return signature.decisive() ? detected : declared;
  }

  private static String head(byte[] bytes, Charset charset) {
    return withoutByteOrderMark(
        new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), charset));
  }

  private static String family(Charset charset) {
    return charset.name().replaceFirst("[BL]E$", "");
  }

  private static Charset charset(String name, Location start) throws SourceException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new SourceException(start, CODE, "the encoding \"" + name + "\" is not supported");
    }
  }
}
