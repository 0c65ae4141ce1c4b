package dev.xsdc.runtime.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes. Unlike {@code InputStreamReader} it delivers all the text before a bad byte, so
 * that the error has a location.
 */
final class StrictDecoder extends Reader {
  private final ByteBuffer bytes = ByteBuffer.allocate(8192).flip();
  private final CharsetDecoder decoder;
  private InputStream source;
  private @Nullable InputStream rest;
  private boolean atEnd;

  /** Decodes one stream and then the other, and closes neither. */
  StrictDecoder(InputStream first, @Nullable InputStream rest, Charset charset) {
    this.source = first;
    this.rest = rest;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, atEnd);
      if (chars.position() > offset || result.isOverflow()) {
        return chars.position() - offset;
      }
      if (result.isError()) {
        throw EncodingException.badByte(bytes.get(bytes.position()), decoder.charset().name());
      }
      if (atEnd) {
        return -1;
      }
      load();
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own, at offset 0.
  private void load() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    if (count >= 0) {
      bytes.position(bytes.position() + count);
    } else if (rest != null) {
      source = rest;
      rest = null;
    } else {
      atEnd = true;
    }
    bytes.flip();
  }

  @Override
  public void close() {}
}
