package dev.xsdc.runtime.wording;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Helps messages to show values, and to name what may have been meant. */
public final class Suggestions {
  private static final int LONGEST_SHOWN = 60;

  /** Longer text gets no suggestion. */
  public static final int LONGEST_COMPARED = 200;

  private Suggestions() {}

  /** A value in quotes, cut if it is long, and with characters that do not show spelled out. */
  public static String quote(String value) {
    return quote(value, LONGEST_SHOWN);
  }

  public static String quote(String value, int longest) {
    StringBuilder shown = new StringBuilder("\"");
    int i = 0;
    for (int count = 0; i < value.length() && count < longest; count++) {
      int c = value.codePointAt(i);
      i += Character.charCount(c);
      int escape = "\n\r\t".indexOf(c);
      if (escape >= 0) {
        shown.append('\\').append("nrt".charAt(escape));
      } else if (isInvisible(c)) {
        shown.append("&#x").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append(';');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.append(i < value.length() ? "...\"" : "\"").toString();
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || (c != ' ' && Character.isSpaceChar(c));
  }

  /** The candidate that {@code word} is most likely a slip for; null if none is near. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_COMPARED) {
      return null;
    }
    String folded = collapse(word).toLowerCase(Locale.ROOT);
    int tolerance =
        folded.length() < 3 ? 0 : folded.length() < 6 ? 1 : folded.length() < 16 ? 2 : 3;
    String nearest = null;
    int longestStart = -1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - folded.length()) <= tolerance && !candidate.equals(word)) {
        String other = candidate.toLowerCase(Locale.ROOT);
        int distance = distance(folded, other, tolerance);
        // People rarely get the start of a word wrong, so that settles a tie.
        int start = commonStart(folded, other);
        if (distance < tolerance || (distance == tolerance && start > longestStart)) {
          nearest = candidate;
          tolerance = distance;
          longestStart = start;
        }
      }
    }
    return nearest;
  }

  private static String collapse(String text) {
    return text.trim().replaceAll("\\s+", " ");
  }

  private static int commonStart(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /**
   * The edits from one word to the other, a swap being one; any more than tolerated count alike.
   */
  private static int distance(String a, String b, int tolerance) {
    int common = 0;
    while (common < Math.min(a.length(), b.length()) && a.charAt(common) == b.charAt(common)) {
      common++;
    }
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = common; j <= b.length(); j++) {
      row[j] = j - common;
    }
    for (int i = common; i < a.length(); i++) {
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
      row[common] = i + 1 - common;
      int least = row[common];
      for (int j = common; j < b.length(); j++) {
        int edits = previous[j] + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        edits = Math.min(edits, Math.min(previous[j + 1], row[j]) + 1);
        if (i > common
            && j > common
            && a.charAt(i) == b.charAt(j - 1)
            && a.charAt(i - 1) == b.charAt(j)) {
          edits = Math.min(edits, older[j - 1] + 1);
        }
        row[j + 1] = edits;
        least = Math.min(least, edits);
      }
      if (least > tolerance) {
        return least;
      }
    }
    return row[b.length()];
  }

  /** The text with other spacing or case. */
  public static List<String> variants(String text) {
    String collapsed = collapse(text);
    return List.of(
        collapsed,
        collapsed.replace(" ", ""),
        collapsed.toUpperCase(Locale.ROOT),
        collapsed.toLowerCase(Locale.ROOT));
  }

  /** The sentence that offers a value; "" for null. */
  public static String offer(@Nullable String value) {
    return value == null ? "" : "Did you mean " + quote(value) + "?";
  }
}
