package dev.xsdc.runtime.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The text of a reader as UTF-8. */
final class Utf8Encoder extends BulkInputStream {
  private final char[] buffer = new char[2048];
  private final CharBuffer chars = CharBuffer.wrap(buffer).limit(0);
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
  private final Reader source;
  private boolean atEnd;

  private Utf8Encoder(Reader source) {
    this.source = source;
  }

  // Callers see only an InputStream, so that verifying them does not load these classes.

  static InputStream of(Reader source) {
    return new Utf8Encoder(source);
  }

  /** Converts one stream and then the other. */
  static InputStream of(InputStream first, @Nullable InputStream rest, Charset charset) {
    return new Utf8Encoder(new StrictDecoder(first, rest, charset));
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result = encoder.encode(chars, bytes, atEnd);
      if (bytes.position() > offset || result.isOverflow()) {
        return bytes.position() - offset;
      }
      if (result.isError()) {
        String unit = HexFormat.of().withUpperCase().toHexDigits(chars.get(chars.position()));
        throw new EncodingException(
            "U+" + unit + " is half of a character, without its other half");
      }
      if (atEnd) {
        return -1;
      }
      load();
    }
  }

  private void load() throws IOException {
    // If the source throws, it may be asked again: the buffer must be in order before the call.
    chars.compact().flip();
    int count = source.read(buffer, chars.limit(), buffer.length - chars.limit());
    atEnd = count < 0;
    chars.limit(chars.limit() + Math.max(count, 0));
  }
}
