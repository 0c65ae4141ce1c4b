package dev.xsdc.runtime.spi.value;

/** The values of the whiteSpace facet, weakest first, and operations on XML's four spaces. */
public enum Whitespace {
  PRESERVE,
  REPLACE,
  COLLAPSE;

  /** The facet's value for a built-in type. */
  public static Whitespace of(Builtin type) {
    if (type == Builtin.NORMALIZED_STRING) {
      return REPLACE;
    }
    // The three special types precede xs:string.
    return type.compareTo(Builtin.STRING) <= 0 ? PRESERVE : COLLAPSE;
  }

  /** The normalized form of {@code text}: the same object, if nothing changes. */
  public String normalize(String text) {
    if (this == PRESERVE || !changes(text)) {
      return text;
    }
    char[] chars = text.toCharArray();
    return new String(chars, 0, normalize(chars, 0, chars.length, chars));
  }

  /** Writes the normalized text to the start of {@code target}, and returns its length. */
  public int normalize(char[] text, int start, int end, char[] target) {
    int length = 0;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (this == PRESERVE || !isSpace(c)) {
        target[length++] = c;
      } else if (this == REPLACE || (length > 0 && target[length - 1] != ' ')) {
        target[length++] = ' ';
      }
    }
    return this == COLLAPSE && length > 0 && target[length - 1] == ' ' ? length - 1 : length;
  }

  private boolean changes(String text) {
    int last = text.length() - 1;
    for (int i = 0; i <= last; i++) {
      char c = text.charAt(i);
      if (isSpace(c)
          && (c != ' ' || (this == COLLAPSE && (i == 0 || i == last || text.charAt(i - 1) == c)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether text with no space at either end is already normalized, or for REPLACE any text. */
  public boolean keeps(char[] text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (isSpace(c) && (c != ' ' || (this == COLLAPSE && text[i - 1] == ' '))) {
        return this == PRESERVE;
      }
    }
    return true;
  }

  /** Whether normalizing would change nothing. */
  public boolean isNormal(char[] text, int start, int end) {
    return this == PRESERVE
        || start == end
        || ((this == REPLACE || (text[start] != ' ' && text[end - 1] != ' '))
            && keeps(text, start, end));
  }

  public static String collapse(String text) {
    return COLLAPSE.normalize(text);
  }

  public static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');
  }

  /** The index of the first character that is not a space, or {@code end}. */
  public static int skipLeading(char[] text, int start, int end) {
    while (start < end && isSpace(text[start])) {
      start++;
    }
    return start;
  }

  /** The index after the last character that is not a space, or {@code start}. */
  public static int skipTrailing(char[] text, int start, int end) {
    while (end > start && isSpace(text[end - 1])) {
      end--;
    }
    return end;
  }

  /** The index of the first space, or {@code end}. */
  public static int next(char[] text, int start, int end) {
    while (start < end && !isSpace(text[start])) {
      start++;
    }
    return start;
  }
}
