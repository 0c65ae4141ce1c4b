package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What remains of a content model: the rest of one node, and then {@code next}.
 *
 * @param item for a sequence, the index of its next item
 * @param counts for a repetition, the iterations begun; for an all-group, those of each member
 */
record Continuation(Node node, int item, List<BigInteger> counts, @Nullable Continuation next) {
  static final Continuation END = startOf(Node.EMPTY, null);

  static Continuation startOf(Node node, @Nullable Continuation next) {
    int counters =
        switch (node.kind()) {
          case ALL -> node.children().size();
          case REPEAT -> 1;
          default -> 0;
        };
    return new Continuation(node, 0, Collections.nCopies(counters, BigInteger.ZERO), next);
  }

  /** The node whose occurrences a counter counts. */
  Node counted(int counter) {
    return node.kind() == Node.Kind.ALL ? node.children().get(counter) : node;
  }

  /** This continuation with one more occurrence in a counter. */
  Continuation counting(int counter) {
    Range bounds = counted(counter).occurs();
    if (bounds.max() == null && bounds.isReachedBy(counts.get(counter))) {
      // Past the minimum of an unbounded repetition, all counts are alike.
      return this;
    }
    List<BigInteger> raised = new ArrayList<>(counts);
    raised.set(counter, counts.get(counter).add(BigInteger.ONE));
    return new Continuation(node, item, List.copyOf(raised), next);
  }

  /**
   * Whether it differs from {@code other} only in counts that leave it at least as many ways on.
   */
  boolean subsumes(Continuation other) {
    if (!node.equals(other.node) || item != other.item) {
      return false;
    }
    for (int i = 0; i < counts.size(); i++) {
      if (!counted(i).occurs().leavesAsMuch(counts.get(i), other.counts.get(i))) {
        return false;
      }
    }
    return next == null ? other.next == null : other.next != null && next.subsumes(other.next);
  }

  /** This continuation with all its counts changed, at every depth. */
  Continuation withCounts(BiFunction<Node, BigInteger, BigInteger> change) {
    List<BigInteger> changed =
        IntStream.range(0, counts.size())
            .mapToObj(i -> change.apply(counted(i), counts.get(i)))
            .toList();
    return new Continuation(node, item, changed, next == null ? null : next.withCounts(change));
  }

  /** Spreads the counts: the hash of a list is the same for many lists of small numbers. */
  @Override
  public int hashCode() {
    int hash = node.hashCode() + item + Objects.hashCode(next);
    for (BigInteger count : counts) {
      hash = Integer.rotateLeft((hash + count.hashCode()) * 0x9E3779B1, 15);
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Continuation that
            && node.equals(that.node)
            && item == that.item
            && counts.equals(that.counts)
            && Objects.equals(next, that.next));
  }
}
