package dev.xsdc.runtime.spi.regex;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.Arrays;

/** Sorts code points into the classes that a pattern can tell apart. */
final class Alphabet {
  static final int DIRECT = 256;

  /** The class of each code point below {@link #DIRECT}. */
  final int[] direct = new int[DIRECT];

  /** The number of classes. */
  final int size;

  private final int[] starts;
  private final int[] classes;

  /** Reads pairs: the first code point of a range, from 0 upwards, and the class of that range. */
  Alphabet(String ranges) {
    int[] numbers = Numbers.parse(ranges);
    starts = new int[numbers.length / 2];
    classes = new int[starts.length];
    int highest = 0;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = numbers[2 * i];
      classes[i] = numbers[2 * i + 1];
      highest = Math.max(highest, classes[i]);
      if (starts[i] < DIRECT) {
        Arrays.fill(direct, starts[i], DIRECT, classes[i]);
      }
    }
    size = highest + 1;
  }

  int classOf(int codePoint) {
    if (codePoint < DIRECT) {
      return direct[codePoint];
    }
    int found = Arrays.binarySearch(starts, codePoint);
    return classes[found >= 0 ? found : -found - 2];
  }

  /** Whether every code point is in the given class. */
  boolean isAll(int characterClass) {
    return classes.length == 1 && classes[0] == characterClass;
  }
}
