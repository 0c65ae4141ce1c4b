package dev.xsdc.runtime.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A sliding window on one document after another. It hands out only whole, well-formed UTF-8
 * sequences, except to a reader that checks them itself, and can go back to any offset that it was
 * told to keep.
 */
final class DocumentBytes {
  private static final int CHUNK = 8192;

  private final byte[] ownBuffer = new byte[2 * CHUNK];
  private byte[] buffer = ownBuffer;
  private @Nullable InputStream source;

  /** The offset in the document of {@code buffer[0]}. */
  private long base;

  // Indexes into the buffer: kept <= next <= checked <= end.
  private int kept;
  private int next;
  private int checked;
  private int end;

  private long lastNonAscii;

  /** All from the last offset that was asked about up to here is ASCII. */
  private long asciiUntil;

  void open(byte[] document) {
    close();
    buffer = document;
    end = document.length;
  }

  void open(InputStream document) {
    close();
    source = document;
  }

  /** Lets go of the document, and leaves its stream open. */
  void close() {
    buffer = ownBuffer;
    source = null;
    base = 0;
    kept = next = checked = end = 0;
    lastNonAscii = -1;
    asciiUntil = 0;
  }

  /** The unchecked byte so many places ahead, or -1 past the end. */
  int peek(int ahead) throws IOException {
    while (next + ahead >= end) {
      if (!load()) {
        return -1;
      }
    }
    return buffer[next + ahead] & 0xFF;
  }

  /** Loads unchecked bytes until so many are ahead or none are left; returns how many there are. */
  int fill(int wanted) throws IOException {
    peek(wanted - 1);
    return end - next;
  }

  /** Drops bytes that {@link #peek} or {@link #fill} has shown. */
  void skip(int count) {
    kept = checked = next += count;
  }

  /** Treats all from here on as text in another encoding, to be turned into UTF-8. */
  void decodeAs(Charset charset) {
    byte[] unread = buffer == ownBuffer ? buffer.clone() : buffer;
    InputStream loaded = new ByteArrayInputStream(unread, next, end - next);
    open(Utf8Encoder.of(loaded, source, charset));
  }

  /**
   * Copies the next bytes, and returns their number, or -1 at the end.
   *
   * @throws EncodingException if the very next byte is wrong
   */
  int read(byte[] target, int offset, int length) throws IOException {
    int count = Math.min(length, available());
    if (count < 0) {
      return -1;
    }
    System.arraycopy(buffer, next, target, offset, count);
    next += count;
    return count;
  }

  /** As {@link #read}, but only counts the bytes that are ready in the {@link #buffer}. */
  int available() throws IOException {
    return next < checked || checkMore() ? checked - next : -1;
  }

  /** Good until more is read. */
  byte[] buffer() {
    return buffer;
  }

  /** Where the next byte is in the {@link #buffer}. */
  int index() {
    return next;
  }

  /** The offset of the next byte to be read. */
  long offset() {
    return base + next;
  }

  /** Allows the bytes before this offset to be dropped. */
  void keepFrom(long offset) {
    kept = (int) (offset - base);
  }

  /** Goes back to an offset that is kept, or on to one that is available. */
  void moveTo(long offset) {
    next = (int) (offset - base);
  }

  /** The byte at an offset that is kept. */
  byte byteAt(long offset) {
    return buffer[(int) (offset - base)];
  }

  /** Whether a range that is kept is all ASCII. No range may start before an earlier one. */
  boolean isAscii(long from, long to) {
    if (lastNonAscii < from || to <= asciiUntil) {
      return true;
    }
    asciiUntil = base + Utf8.skipAscii(buffer, (int) (from - base), checked);
    return to <= asciiUntil;
  }

  private boolean checkMore() throws IOException {
    while (true) {
      check(checked + Math.min(CHUNK, end - checked));
      if (checked > next) {
        return true;
      }
      if (end - checked >= Utf8.LONGEST_SEQUENCE || !load()) {
        if (checked == end) {
          return false;
        }
        throw buffer[checked] == 0
            ? EncodingException.nul()
            : EncodingException.badByte(buffer[checked], "UTF-8");
      }
    }
  }

  private void check(int limit) {
    int at = checked;
    while ((at = Utf8.skipAscii(buffer, at, limit)) < limit) {
      int length = Utf8.sequenceLength(buffer, at, limit);
      if (length == 0) {
        break;
      }
      lastNonAscii = base + at;
      at += length;
    }
    checked = at;
  }

  private boolean load() throws IOException {
    InputStream in = source;
    if (in == null) {
      return false;
    }
    if (buffer.length - end < CHUNK) {
      makeRoom();
    }
    int count = in.read(buffer, end, CHUNK);
    if (count < 0) {
      source = null;
      return false;
    }
    end += count;
    return true;
  }

  private void makeRoom() {
    int held = end - kept;
    byte[] target = held > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, kept, target, 0, held);
    buffer = target;
    base += kept;
    next -= kept;
    checked -= kept;
    end = held;
    kept = 0;
  }
}
