package dev.xsdc.runtime.xml;

/**
 * Decodes text that is more than plain ASCII, in place in {@link Window#chars}: line ends, other
 * characters, and the references that need no DTD.
 *
 * <p>Each method starts at an index up to which the text is plain. It returns the index of the
 * first byte that it leaves to its caller: a delimiter, a mistake, or something that is only partly
 * in view. The characters then end at {@link #end}.
 */
public final class TextDecoder {
  /** With fewer bytes than this in view, a stop may be for want of more. */
  public static final int LOOK_AHEAD = 12;

  private static final long LESS_THAN = '<' * Words.ONES;
  private static final long AMPERSAND = '&' * Words.ONES;
  private static final long BRACKET = ']' * Words.ONES;

  public int end;

  /** The end of the plain ASCII in character data. */
  public static int skipPlainContent(byte[] bytes, int start) {
    return skipPlain(bytes, start, LESS_THAN, AMPERSAND, BRACKET);
  }

  /** The end of the plain ASCII in an attribute value. */
  public static int skipPlainValue(byte[] bytes, int start, int quote) {
    return skipPlain(bytes, start, LESS_THAN, AMPERSAND, quote * Words.ONES);
  }

  private static int skipPlain(byte[] bytes, int start, long first, long second, long third) {
    if (Words.isCold()) {
      return skipPlainBytes(bytes, start, (byte) first, (byte) second, (byte) third);
    }
    for (int at = start; ; at += Long.BYTES) {
      long word = Words.view(bytes, at);
      long marks =
          (Words.marksUnusual(word)
                  | Words.marksEqual(word, first)
                  | Words.marksEqual(word, second)
                  | Words.marksEqual(word, third))
              & Words.HIGH_BITS;
      if (marks != 0) {
        return at + Words.firstMarked(marks);
      }
    }
  }

  private static int skipPlainBytes(byte[] bytes, int start, int first, int second, int third) {
    int at = start;
    for (int c; (c = bytes[at]) >= ' ' && c != first && c != second && c != third; ) {
      at++;
    }
    return at;
  }

  /** Character data, up to markup, an entity or "]]>". */
  public int content(Window in, int start) {
    end = start;
    int at = start;
    while (true) {
      at = decode(in, at, LESS_THAN, AMPERSAND, BRACKET, false);
      if (in.bytes[at] != ']' || !isOrdinary(in, at, "]]>")) {
        return at;
      }
      in.chars[end++] = ']';
      at++;
    }
  }

  /** An attribute value, with its white space normalized, up to the quote or an entity. */
  public int value(Window in, int start, int quote) {
    end = start;
    return decode(in, start, LESS_THAN, AMPERSAND, quote * Words.ONES, true);
  }

  /** The text of a comment, a processing instruction or a CDATA section, up to a delimiter. */
  public int until(Window in, int start, String delimiter) {
    char opener = delimiter.charAt(0);
    long stop = opener * Words.ONES;
    end = start;
    int at = start;
    while (true) {
      at = decode(in, at, stop, stop, stop, false);
      if (in.bytes[at] != opener || !isOrdinary(in, at, delimiter)) {
        return at;
      }
      in.chars[end++] = opener;
      at++;
    }
  }

  /** Whether the first character of a delimiter is known not to start it. */
  private static boolean isOrdinary(Window in, int at, String delimiter) {
    for (int i = 1; i < delimiter.length(); i++) {
      if (in.bytes[at + i] != delimiter.charAt(i)) {
        return at + i < in.limit || in.hasEnded();
      }
    }
    return false;
  }

  private int decode(Window in, int start, long first, long second, long third, boolean isValue) {
    byte[] bytes = in.bytes;
    char[] chars = in.chars;
    int at = start;
    int out = end;
    while (true) {
      int c = bytes[at];
      if (c == '\n' || (c == '\r' && !in.isReplacement)) {
        if (c == '\r' && at + 1 == in.limit && !in.hasEnded()) {
          break;
        }
        at += c == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
        in.line++;
        in.lineStart = at;
        chars[out++] = isValue ? ' ' : '\n';
      } else if (c < 0) {
        c = Utf8.codePoint(bytes, at);
        if (c < 0 || c == 0xFFFE || c == 0xFFFF) {
          break;
        }
        int length = Character.toChars(c, chars, out);
        out += length;
        at += Utf8.size(c);
        in.lineStart += Utf8.size(c) - length;
      } else if (c < ' ') {
        if (c != '\t' && (c == 0 || !in.isReplacement)) {
          break;
        }
        chars[out++] = isValue && (c == '\t' || c == '\r') ? ' ' : (char) c;
        at++;
      } else if (c == '&' && second == AMPERSAND) {
        long reference = reference(in, at + 1);
        if (reference < 0) {
          break;
        }
        out += Character.toChars((int) reference, chars, out);
        at = (int) (reference >> 32);
      } else {
        int length = skipPlain(bytes, at, first, second, third) - at;
        if (length == 0) {
          break;
        } else if (out != at) {
          System.arraycopy(chars, at, chars, out, length);
        }
        at += length;
        out += length;
      }
    }
    end = out;
    return at;
  }

  /** The index after a simple reference in the high half, and its character in the low; or -1. */
  private static long reference(Window in, int start) {
    byte[] bytes = in.bytes;
    if (bytes[start] != '#') {
      return switch (bytes[start]) {
        case 'l' -> predefined(bytes, start, "lt;", '<');
        case 'g' -> predefined(bytes, start, "gt;", '>');
        case 'q' -> predefined(bytes, start, "quot;", '"');
        default ->
            Math.max(
                predefined(bytes, start, "amp;", '&'), predefined(bytes, start, "apos;", '\''));
      };
    }
    int radix = bytes[start + 1] == 'x' ? 16 : 10;
    int at = radix == 16 ? start + 2 : start + 1;
    int c = 0;
    for (int digit;
        c <= Character.MAX_CODE_POINT && (digit = Character.digit(bytes[at], radix)) >= 0;
        at++) {
      c = c * radix + digit;
    }
    return bytes[at] == ';' && Faults.isCharacter(c) ? (at + 1L) << 32 | c : -1;
  }

  private static long predefined(byte[] bytes, int start, String rest, char meaning) {
    for (int i = 0; i < rest.length(); i++) {
      if (bytes[start + i] != rest.charAt(i)) {
        return -1;
      }
    }
    return (long) (start + rest.length()) << 32 | meaning;
  }
}
