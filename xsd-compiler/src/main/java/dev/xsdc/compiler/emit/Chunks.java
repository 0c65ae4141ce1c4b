package dev.xsdc.compiler.emit;

import java.util.ArrayList;
import java.util.List;

/** Cuts a list into pieces that fit a method or a class. */
final class Chunks {
  private Chunks() {}

  static <T> List<List<T>> of(List<T> items, int size) {
    List<List<T>> chunks = new ArrayList<>();
    for (int start = 0; start < items.size(); start += size) {
      chunks.add(items.subList(start, Math.min(items.size(), start + size)));
    }
    return chunks;
  }
}
