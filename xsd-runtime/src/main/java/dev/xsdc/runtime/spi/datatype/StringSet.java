package dev.xsdc.runtime.spi.datatype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A fixed set of strings that is searched in constant time, straight from a character buffer. */
public final class StringSet {
  private final char[] packed;

  /** Where each string starts in {@link #packed}; the last entry is one past the end. */
  private final int[] starts;

  /** An open hash table of the strings' numbers, counted from 1. */
  private final int[] slots;

  /** Takes the strings in one, each after a separator that none contains: {@code "|red|green"}. */
  public StringSet(String strings) {
    packed = strings.toCharArray();
    int size = 0;
    for (char c : packed) {
      size += c == packed[0] ? 1 : 0;
    }
    starts = new int[size + 1];
    for (int i = 0, number = 0; i <= packed.length; i++) {
      if (i == packed.length || packed[i] == packed[0]) {
        starts[number++] = i + 1;
      }
    }
    slots = new int[Integer.highestOneBit(size + 1) * 4];
    for (int number = 1; number <= size; number++) {
      slots[slot(packed, starts[number - 1], starts[number] - 1)] = number;
    }
  }

  public boolean contains(char[] text, int start, int end) {
    return slots[slot(text, start, end)] != 0;
  }

  boolean contains(String text) {
    return contains(text.toCharArray(), 0, text.length());
  }

  /** The slot that holds the text, or else the free one where it belongs. */
  private int slot(char[] text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    for (int slot = hash ^ (hash >>> 16); ; slot++) {
      slot &= slots.length - 1;
      int number = slots[slot];
      if (number == 0
          || Arrays.equals(packed, starts[number - 1], starts[number] - 1, text, start, end)) {
        return slot;
      }
    }
  }

  int size() {
    return starts.length - 1;
  }

  /** The first strings, in the order given. */
  List<String> first(int count) {
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      strings.add(new String(packed, starts[i], starts[i + 1] - 1 - starts[i]));
    }
    return strings;
  }
}
