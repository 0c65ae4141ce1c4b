package dev.xsdc.compiler.automata.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What remains of a content model: the rest of one node, and then {@code next}.
 *
 * @param progress for a sequence, the index of the next item; for a repetition, the iterations
 *     begun; for an all-group, the children that each member has taken
 */
record Continuation(Node node, List<Integer> progress, @Nullable Continuation next) {
  static final Continuation END = startOf(Node.EMPTY, null);

  static Continuation startOf(Node node, @Nullable Continuation next) {
    int counters = node.kind() == Node.Kind.ALL ? node.children().size() : 1;
    return new Continuation(node, Collections.nCopies(counters, 0), next);
  }

  /** This continuation with one more occurrence in a counter that has the given bounds. */
  Continuation counting(int counter, Range bounds) {
    int count = progress.get(counter);
    if (bounds.max() == null && bounds.isReachedBy(count)) {
      // Past the minimum of an unbounded repetition, all counts are alike.
      return this;
    }
    List<Integer> counts = new ArrayList<>(progress);
    counts.set(counter, count + 1);
    return new Continuation(node, List.copyOf(counts), next);
  }

  /** Spreads the counts: the hash of a list is the same for many lists of small numbers. */
  @Override
  public int hashCode() {
    int hash = node.hashCode() + Objects.hashCode(next);
    for (int count : progress) {
      hash = Integer.rotateLeft((hash + count) * 0x9E3779B1, 15);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Continuation that
            && node.equals(that.node)
            && progress.equals(that.progress)
            && Objects.equals(next, that.next));
  }
}
