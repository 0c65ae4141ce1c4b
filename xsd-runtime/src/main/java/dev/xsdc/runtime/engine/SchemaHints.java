package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The schemas that the document has named, which a validator ignores; kept to explain errors. */
final class SchemaHints {
  private static final int MOST_HINTS = 16;
  private static final int LONGEST_HINT = 10_000;

  /** Each a list of namespaces and locations, or the one location for no namespace. */
  private final Deque<String> pairs = new ArrayDeque<>(2);

  private @Nullable String withoutNamespace;

  void note(StartTag tag) {
    for (int i = 0; i < tag.size(); i++) {
      String hint = tag.name(i).role == Name.XSI_LOCATION ? tag.value(i) : null;
      if (hint == null || hint.length() > LONGEST_HINT) {
        continue;
      }
      if (!tag.name(i).localName.equals("schemaLocation")) {
        withoutNamespace = hint;
      } else {
        if (pairs.size() == MOST_HINTS) {
          pairs.removeLast();
        }
        pairs.push(hint);
      }
    }
  }

  /** The location that the document gives for a namespace, if any. */
  @Nullable String locationOf(String namespace) {
    if (namespace.isEmpty()) {
      return withoutNamespace == null ? null : withoutNamespace.trim();
    }
    for (String hint : pairs) {
      String[] words = Whitespace.collapse(hint).split(" ", -1);
      for (int i = 0; i + 1 < words.length; i += 2) {
        if (words[i].equals(namespace)) {
          return words[i + 1];
        }
      }
    }
    return null;
  }

  void release() {
    pairs.clear();
    withoutNamespace = null;
  }
}
