package dev.xsdc.runtime.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Serves a reader, or bytes in any encoding, as UTF-8. It delivers all the text before a bad byte,
 * so that the error has a location. Its buffers serve one text after another.
 */
final class Transcoder {
  private static final int CHUNK = 8192;

  /** After so much ASCII in a row, the vectorized encoder is worth its set-up. */
  private static final int LONG_RUN = 24;

  private final char[] buffer = new char[CHUNK];
  private final CharBuffer chars = CharBuffer.wrap(buffer);
  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
  private byte[] rawBuffer = new byte[2 * CHUNK];
  private ByteBuffer raw = ByteBuffer.wrap(rawBuffer);
  private final InputStream output = new Output();

  private @Nullable Reader reader;
  private @Nullable InputStream stream;
  private @Nullable CharsetDecoder decoder;
  private boolean isUtf16;

  InputStream of(Reader text) {
    reader = text;
    Buffers.show(chars, 0, 0);
    return output;
  }

  /** Converts a range of bytes, and then the stream. */
  InputStream of(byte[] first, int from, int to, @Nullable InputStream rest, Charset charset) {
    if (to - from > rawBuffer.length) {
      rawBuffer = new byte[to - from];
      raw = ByteBuffer.wrap(rawBuffer);
    }
    System.arraycopy(first, from, rawBuffer, 0, to - from);
    Buffers.show(raw, 0, to - from);
    boolean littleEndian = charset.equals(StandardCharsets.UTF_16LE);
    isUtf16 = littleEndian || charset.equals(StandardCharsets.UTF_16BE);
    raw.order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    decoder =
        decoder != null && decoder.charset().equals(charset)
            ? decoder.reset()
            : charset.newDecoder();
    reader = null;
    stream = rest;
    Buffers.show(chars, 0, 0);
    return output;
  }

  void release() {
    reader = null;
    stream = null;
  }

  private final class Output extends BulkInputStream {
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      while (true) {
        int count = encode(target, offset, offset + length) - offset;
        if (count > 0) {
          return count;
        } else if (chars.remaining() > 1 || !load()) {
          if (chars.hasRemaining()) {
            throw EncodingException.halfCharacter(chars.get());
          }
          return -1;
        }
      }
    }
  }

  /** Stops when either buffer ends, or at a surrogate without its other half. */
  private int encode(byte[] target, int start, int end) {
    ByteBuffer bytes = ByteBuffer.wrap(target, start, end - start);
    while (true) {
      ascii.encode(chars, bytes, false);
      int in = chars.position();
      int out = bytes.position();
      int run = 0;
      while (run < LONG_RUN && in < chars.limit() && out <= end - Utf8.LONGEST_SEQUENCE) {
        int c = Character.codePointAt(buffer, in, chars.limit());
        if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
          break;
        }
        in += Character.charCount(c);
        out = Utf8.write(c, target, out);
        run = c < 0x80 ? run + 1 : 0;
      }
      Buffers.moveTo(chars, in);
      if (run < LONG_RUN) {
        return out;
      }
      Buffers.moveTo(bytes, out);
    }
  }

  /** Adds to the characters, and returns false if there are no more. */
  private boolean load() throws IOException {
    int kept = chars.compact().position();
    try {
      Reader text = reader;
      if (text == null) {
        decode(requireNonNull(decoder), kept);
      } else {
        int count = 0;
        while (count == 0) {
          count = text.read(buffer, kept, CHUNK - kept);
        }
        Buffers.moveTo(chars, kept + Math.max(count, 0));
      }
    } finally {
      Buffers.show(chars, 0, chars.position());
    }
    return chars.limit() > kept;
  }

  private void decode(CharsetDecoder decoder, int kept) throws IOException {
    while (true) {
      CoderResult result = isUtf16 ? copyUnits() : decoder.decode(raw, chars, false);
      if (chars.position() > kept) {
        return;
      }
      if (result.isError() || !loadRaw()) {
        if (raw.hasRemaining()) {
          throw EncodingException.badByte(raw.get(raw.position()), decoder.charset().name());
        }
        return;
      }
    }
  }

  /** The JDK's decoder takes one unit at a time. Surrogates are checked on their way to UTF-8. */
  private CoderResult copyUnits() {
    int count = Math.min(raw.remaining() / 2, chars.remaining());
    raw.asCharBuffer().get(buffer, chars.position(), count);
    Buffers.moveTo(raw, raw.position() + 2 * count);
    Buffers.moveTo(chars, chars.position() + count);
    return CoderResult.UNDERFLOW;
  }

  private boolean loadRaw() throws IOException {
    InputStream in = stream;
    if (in == null) {
      return false;
    }
    int kept = raw.compact().position();
    int count = in.read(rawBuffer, kept, Math.min(CHUNK, rawBuffer.length - kept));
    Buffers.show(raw, 0, kept + Math.max(count, 0));
    stream = count < 0 ? null : in;
    return count >= 0;
  }
}
