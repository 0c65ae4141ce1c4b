package dev.xsdc.runtime.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a document or an entity that is in view, as UTF-8.
 *
 * <p>A zero byte and some padding follow the last byte, so that a scan needs no test for the end.
 * Each byte also stands, widened, at the same index of {@link #chars}: plain text is checked there
 * with no copy, and other text is decoded there in place, since decoding never lengthens it.
 */
public final class Window {
  private static final int PADDING = 40;
  private static final int CHUNK = 8192;
  private static final int CAPACITY = CHUNK + 1024;
  private static final long SPACES = ' ' * Words.ONES;
  private static final long TABS = '\t' * Words.ONES;

  public byte[] bytes;
  public char[] chars;
  private ByteBuffer narrow;
  private CharBuffer widened;
  private final CharsetDecoder widener = StandardCharsets.ISO_8859_1.newDecoder();

  /** The next byte to read. All before it may be dropped by {@link #fill}. */
  public int position;

  /** The end of what is in view. */
  public int limit;

  /** A tag that starts before this index is in view to its end, or to its first mistake. */
  public int wholeTags;

  public int line = 1;

  /** Where the line would start if each {@code char} of it were one byte. */
  public int lineStart;

  /** For an entity, the {@link Location} of the reference in the document; otherwise 0. */
  public long anchor;

  /** What messages call an external entity; null for any other text. */
  public @Nullable String address;

  /** Whether this is replacement text, whose characters are checked and normalized already. */
  public final boolean isReplacement;

  /** While set, nothing more comes into view, so that ranges of {@link #chars} stay good. */
  public boolean pinned;

  private @Nullable InputStream source;
  private @Nullable EncodingException failure;
  private @Nullable Transcoder transcoder;
  private @Nullable Budget budget;
  private int chargedUpTo;

  public Window() {
    this(new byte[CAPACITY + PADDING], false);
  }

  /** Shows the replacement text of an internal entity. */
  public Window(String text) {
    this(text.concat("\0".repeat(PADDING)).getBytes(StandardCharsets.UTF_8), true);
    limit = bytes.length - PADDING;
    wholeTags = limit;
  }

  private Window(byte[] buffer, boolean isReplacement) {
    this.isReplacement = isReplacement;
    bytes = buffer;
    chars = new char[buffer.length];
    narrow = ByteBuffer.wrap(bytes);
    widened = CharBuffer.wrap(chars);
  }

  /** Goes back to the start of replacement text. */
  public void rewind() {
    position = 0;
    widen(0, limit);
  }

  public void open(InputStream utf8) {
    source = utf8;
    failure = null;
    budget = null;
    pinned = false;
    position = limit = wholeTags = lineStart = 0;
    line = 1;
    bytes[0] = 0;
  }

  public void open(Reader text) {
    open(transcoder().of(text));
  }

  /** Lets go of the source, without closing it, and of a buffer that has grown. */
  public void release() {
    source = null;
    if (transcoder != null) {
      transcoder.release();
    }
    if (bytes.length > CAPACITY + PADDING) {
      limit = position = 0;
      resize(CAPACITY);
    }
  }

  /** Treats all from the position on as text in another encoding. */
  void decodeAs(Charset charset) {
    source = transcoder().of(bytes, position, limit, source, charset);
    dropUnread();
  }

  /** Gives all from the position on the line ends and the restricted characters of XML 1.1. */
  public void filterAsXml11() {
    source = Xml11Filter.of(Arrays.copyOfRange(bytes, position, limit), source, failure);
    failure = null;
    dropUnread();
  }

  private void dropUnread() {
    limit = position;
    wholeTags = 0;
    bytes[limit] = 0;
  }

  private Transcoder transcoder() {
    if (transcoder == null) {
      transcoder = new Transcoder();
    }
    return transcoder;
  }

  /** Whether all that there is has come into view. */
  public boolean hasEnded() {
    return source == null;
  }

  /** Why the text ends at {@link #limit}, if that is not its real end. */
  public @Nullable EncodingException failure() {
    return failure;
  }

  public boolean isMetered() {
    return budget != null;
  }

  /** Charges the characters read from here on to a budget, or to none. */
  public void meter(@Nullable Budget next) {
    charge();
    budget = next;
  }

  /** Stops metering. What has not been charged yet is less than one chunk, and goes free. */
  public void dropMeter() {
    budget = null;
  }

  private void charge() {
    if (budget != null) {
      budget.spend(Utf8.length(bytes, chargedUpTo, position));
    }
    chargedUpTo = position;
  }

  /** Brings more into view, and moves all indexes. Returns false if there is no more. */
  public boolean fill() throws IOException {
    InputStream in = source;
    if (in == null || pinned) {
      return false;
    }
    makeRoom();
    int count;
    try {
      do {
        count = in.read(bytes, limit, Math.min(CHUNK, bytes.length - PADDING - limit));
      } while (count == 0);
    } catch (EncodingException e) {
      failure = e;
      count = -1;
    }
    if (count < 0) {
      source = null;
      wholeTags = limit;
    } else {
      Words.expect(count);
      widen(limit, limit + count);
      limit += count;
    }
    bytes[limit] = 0;
    return count > 0;
  }

  private void makeRoom() {
    charge();
    if (position > 0) {
      limit -= position;
      System.arraycopy(bytes, position, bytes, 0, limit);
      System.arraycopy(chars, position, chars, 0, limit);
      lineStart -= position;
      position = chargedUpTo = wholeTags = 0;
    }
    if (bytes.length - PADDING - limit < CHUNK / 2) {
      resize((int) Math.min(Integer.MAX_VALUE - 2 * PADDING, limit + limit / 2L + CHUNK));
    }
  }

  private void resize(int capacity) {
    // The characters go first, so that the heap never holds both of them twice.
    chars = new char[0];
    widened = CharBuffer.wrap(chars);
    bytes = Arrays.copyOf(bytes, capacity + PADDING);
    narrow = ByteBuffer.wrap(bytes);
    chars = new char[bytes.length];
    widened = CharBuffer.wrap(chars);
    widen(0, limit);
  }

  /** The decoder does this with vector instructions. */
  private void widen(int from, int to) {
    Buffers.show(narrow, from, to);
    Buffers.show(widened, from, to);
    widener.decode(narrow, widened, false);
  }

  /** Brings so many bytes into view, if there are that many. */
  public boolean require(int count) throws IOException {
    while (limit - position < count) {
      if (!fill()) {
        return false;
      }
    }
    return true;
  }

  /** The {@link Location} of an index on the current line. */
  public long location(int at) {
    return anchor != 0 ? anchor : Location.of(line, at - lineStart + 1);
  }

  /** May skip a line end and the spaces or tabs after it, as stand between most tags. */
  public int skipIndentation(byte[] bytes, int start) {
    int at = bytes[start] == '\r' ? start + 1 : start;
    if (bytes[at] != '\n' || Words.isCold()) {
      return start;
    }
    line++;
    lineStart = ++at;
    long word = Words.view(bytes, at);
    long blanks = (byte) word == '\t' ? TABS : SPACES;
    while (word == blanks) {
      word = Words.view(bytes, at += Long.BYTES);
    }
    return at + Words.firstMarked(word ^ blanks);
  }

  /**
   * Skips the white space in view, but for a carriage return whose line feed may be yet to come.
   */
  public int skipSpace(int start) {
    byte[] bytes = this.bytes;
    for (int at = start; ; at++) {
      int c = bytes[at];
      if (c == '\r' && at + 1 == limit && source != null) {
        return at;
      } else if (c == '\n' || (c == '\r' && bytes[at + 1] != '\n')) {
        line++;
        lineStart = at + 1;
      } else if (c != ' ' && c != '\t' && c != '\r') {
        return at;
      }
    }
  }
}
