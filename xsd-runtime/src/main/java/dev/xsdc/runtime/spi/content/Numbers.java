package dev.xsdc.runtime.spi.content;

import java.util.Arrays;

/** Reads the lists of numbers that generated code holds as text, such as {@code "3 7-9 4"}. */
public final class Numbers {
  private Numbers() {}

  /** The numbers in the order written, with ranges spelled out. */
  public static int[] parse(String text) {
    int[] numbers = new int[text.length() / 2 + 1];
    int size = 0;
    int position = 0;
    while (position < text.length()) {
      boolean endsRange = position > 0 && text.charAt(position - 1) == '-';
      int number = 0;
      char c;
      while (position < text.length() && (c = text.charAt(position++)) >= '0') {
        number = number * 10 + (c - '0');
      }
      for (int next = endsRange ? numbers[size - 1] + 1 : number; next <= number; next++) {
        if (size == numbers.length) {
          numbers = Arrays.copyOf(numbers, size * 2);
        }
        numbers[size++] = next;
      }
    }
    return Arrays.copyOf(numbers, size);
  }

  /** The same for occurrence bounds, which need 64 bits and have no ranges. */
  static long[] parseLongs(String text) {
    String[] words = text.isEmpty() ? new String[0] : text.split(" ", -1);
    long[] numbers = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      numbers[i] = Long.parseLong(words[i]);
    }
    return numbers;
  }
}
