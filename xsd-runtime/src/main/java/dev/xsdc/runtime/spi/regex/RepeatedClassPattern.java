package dev.xsdc.runtime.spi.regex;

/** One character class, repeated: the commonest pattern, and one that needs no states. */
final class RepeatedClassPattern extends TextPattern {
  private final Alphabet alphabet;
  private final boolean allowsAnyCharacter;
  private final int min;
  private final int max;

  RepeatedClassPattern(Alphabet alphabet, int min, int max) {
    this.alphabet = alphabet;
    this.allowsAnyCharacter = alphabet.isAll(1);
    this.min = min;
    this.max = max;
  }

  @Override
  public boolean matches(char[] text, int start, int end) {
    int length = end - start;
    if (allowsAnyCharacter && length <= max && (length + 1) >>> 1 >= min) {
      return true;
    }
    int[] direct = alphabet.direct;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c >= direct.length) {
        return matchesRest(text, i, end, i - start);
      }
      if (direct[c] == 0) {
        return false;
      }
    }
    return length >= min && length <= max;
  }

  private boolean matchesRest(char[] text, int start, int end, int matched) {
    int length = matched;
    for (int i = start; i < end; length++) {
      int codePoint = Character.codePointAt(text, i, end);
      if (alphabet.classOf(codePoint) == 0) {
        return false;
      }
      i += Character.charCount(codePoint);
    }
    return length >= min && length <= max;
  }

  @Override
  public Run start() {
    return new Count();
  }

  private final class Count extends Run {
    private long length;

    @Override
    int read(char[] text, int from, int to) {
      for (int i = from; i < to; length++) {
        int codePoint = Character.codePointAt(text, i, to);
        if (alphabet.classOf(codePoint) == 0 || (length == max && max < Program.UNBOUNDED)) {
          return i;
        }
        i += Character.charCount(codePoint);
      }
      return to;
    }

    @Override
    boolean accepts() {
      return length >= min;
    }
  }
}
