package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.xml.Name;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The inheritable attributes of the open elements (sic-inheritedAttributes). */
final class InheritedAttributes {
  /** An attribute, and the one of the same name further out that it hides. */
  record Entry(int depth, Name name, String value, @Nullable Entry hidden) {}

  private final Map<Integer, Entry> visible = new LinkedHashMap<>();
  private final Deque<Entry> stack = new ArrayDeque<>(2);

  void add(int depth, Name name, String value) {
    Entry entry = new Entry(depth, name, value, visible.get(name.symbol));
    visible.put(name.symbol, entry);
    stack.push(entry);
  }

  Collection<Entry> visible() {
    return visible.values();
  }

  /** Drops those of the element at a depth. */
  void close(int depth) {
    while (!stack.isEmpty() && stack.getFirst().depth == depth) {
      Entry entry = stack.pop();
      if (entry.hidden == null) {
        visible.remove(entry.name.symbol);
      } else {
        visible.put(entry.name.symbol, entry.hidden);
      }
    }
  }

  void release() {
    if (!stack.isEmpty()) {
      visible.clear();
      stack.clear();
    }
  }
}
