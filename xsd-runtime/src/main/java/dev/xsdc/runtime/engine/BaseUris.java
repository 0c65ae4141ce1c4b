package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.xpath.fn.UriFunctions;
import dev.xsdc.runtime.xml.DocumentContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code xml:base} attributes of the open elements (XML Base, 4.2), resolved when asked for.
 */
final class BaseUris {
  private final DocumentContext document;
  private final List<Base> open = new ArrayList<>(0);

  /** How many of them, from the outermost, are resolved, and the characters that those hold. */
  private int resolved;

  private long held;

  private record Base(int depth, String uri) {}

  BaseUris(DocumentContext document) {
    this.document = document;
  }

  void open(int depth, String reference) {
    open.add(new Base(depth, reference));
  }

  void close(int depth) {
    int last = open.size() - 1;
    if (last >= 0 && open.get(last).depth == depth) {
      Base closed = open.remove(last);
      held -= last < resolved ? closed.uri.length() : 0;
      resolved = Math.min(resolved, last);
    }
  }

  /** The base URI of the innermost element. */
  @Nullable String current() {
    String uri = resolved == 0 ? document.systemId : open.get(resolved - 1).uri;
    for (; resolved < open.size(); resolved++) {
      uri = UriFunctions.resolveBase(open.get(resolved).uri, uri);
      open.set(resolved, new Base(open.get(resolved).depth, uri));
      // Nested relative references add up to the square of the depth.
      int limit = document.options.limit(Limit.ASSERTION_MEMORY);
      if (2 * (held += uri.length()) > limit) {
        throw Limit.ASSERTION_MEMORY.exceeded(limit);
      }
    }
    return uri;
  }

  void release() {
    open.clear();
    resolved = 0;
    held = 0;
  }
}
