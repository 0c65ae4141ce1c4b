package dev.xsdc.compiler.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives things numbers in the order in which they are first asked for. */
final class Numbering<T> {
  private final List<T> items = new ArrayList<>();
  private final Map<T, Integer> numbers = new HashMap<>();

  int of(T item) {
    return numbers.computeIfAbsent(
        item,
        added -> {
          items.add(added);
          return items.size() - 1;
        });
  }

  /** A view that grows with the numbering. */
  List<T> items() {
    return Collections.unmodifiableList(items);
  }
}
