package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Does in UTF-8 what XML 1.1 adds to reading: its line ends become line feeds (2.11), and its
 * restricted characters are refused (2.2). The scanner then needs no second set of rules.
 */
final class Xml11Filter extends BulkInputStream {
  private static final int NEXT_LINE = 0x85;
  private static final int LINE_SEPARATOR = 0x2028;

  private final byte[] buffer;
  private int position;
  private int limit;
  private @Nullable InputStream source;
  private @Nullable EncodingException failure;
  private boolean afterCarriageReturn;

  private Xml11Filter(
      byte[] first, @Nullable InputStream rest, @Nullable EncodingException failure) {
    buffer = Arrays.copyOf(first, Math.max(first.length, 8192) + Utf8.LONGEST_SEQUENCE);
    limit = first.length;
    source = rest;
    this.failure = failure;
  }

  /** Filters the bytes, and then the stream, or else ends in the failure if there is one. */
  static InputStream of(
      byte[] first, @Nullable InputStream rest, @Nullable EncodingException failure) {
    return new Xml11Filter(first, rest, failure);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int out = offset;
    while (out < offset + length && isReady(out == offset)) {
      int c = buffer[position] < 0 ? Utf8.codePoint(buffer, position) : buffer[position];
      if (c >= 0x7F && c <= 0x9F && c != NEXT_LINE) {
        if (out > offset) {
          break;
        }
        throw EncodingException.restricted(c);
      }
      if (c != '\r' && c != '\n' && c != NEXT_LINE && c != LINE_SEPARATOR) {
        target[out++] = buffer[position++];
      } else {
        position += Utf8.size(c);
        if (!afterCarriageReturn || c == '\r' || c == LINE_SEPARATOR) {
          target[out++] = '\n';
        }
      }
      afterCarriageReturn = c == '\r';
    }
    if (out == offset && failure != null) {
      throw failure;
    }
    return out > offset ? out - offset : -1;
  }

  /** Whether the next character is in the buffer, as far as it exists. */
  private boolean isReady(boolean mayRead) throws IOException {
    for (InputStream in; limit - position < Utf8.LONGEST_SEQUENCE && (in = source) != null; ) {
      if (!mayRead) {
        return false;
      }
      limit -= position;
      System.arraycopy(buffer, position, buffer, 0, limit);
      position = 0;
      int count = -1;
      try {
        count = in.read(buffer, limit, buffer.length - Utf8.LONGEST_SEQUENCE - limit);
      } catch (EncodingException e) {
        failure = e;
      }
      source = count < 0 ? null : in;
      limit += Math.max(count, 0);
      buffer[limit] = 0;
    }
    return position < limit;
  }
}
