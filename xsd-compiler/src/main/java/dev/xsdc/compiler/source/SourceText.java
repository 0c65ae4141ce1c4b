package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import java.net.URI;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of one document, which turns offsets into lines and columns. */
public final class SourceText {
  private final URI uri;
  private final String name;
  private final String text;
  private final int[] lineStarts;

  SourceText(URI uri, String name, String text) {
    this.uri = uri;
    this.name = name;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    int feed = text.indexOf('\n');
    int carriageReturn = text.indexOf('\r');
    while (feed >= 0 || carriageReturn >= 0) {
      boolean alone = carriageReturn >= 0 && (feed < 0 || carriageReturn < feed - 1);
      int start = (alone ? carriageReturn : feed) + 1;
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = start;
      if (!alone) {
        feed = text.indexOf('\n', start);
      }
      if (carriageReturn >= 0 && carriageReturn < start) {
        carriageReturn = text.indexOf('\r', start);
      }
    }
    return Arrays.copyOf(starts, count);
  }

  public URI uri() {
    return uri;
  }

  /** What messages call the document. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** A line without its terminator, counted from 1; null if there is no such line. */
  @Nullable CharSequence line(int number) {
    if (number < 1 || number > lineStarts.length) {
      return null;
    }
    int start = lineStarts[number - 1];
    int end = number < lineStarts.length ? lineStarts[number] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    // A view: the whole of a large document may be one line.
    return CharBuffer.wrap(text, start, end);
  }

  Location locate(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Location(name, line + 1, offset - lineStarts[line] + 1);
  }
}
