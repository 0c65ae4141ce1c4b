package dev.xsdc.compiler.automata.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Counts the children of some kinds that a node can match, without listing its matches. */
final class Counts {
  private Counts() {}

  /**
   * The fewest and the most children of each kind; kinds that cannot occur are left out.
   *
   * @param kinds how many children of each kind one match of a leaf makes
   */
  static <K> Map<K, Range> of(Node node, Function<Leaf, Map<K, Range>> kinds) {
    if (node.kind() == Node.Kind.LEAF) {
      return kinds.apply(node.leaf());
    }
    boolean choice = node.kind() == Node.Kind.CHOICE;
    Map<K, Range> counts = new LinkedHashMap<>();
    Map<K, Integer> branches = new HashMap<>();
    for (Node child : node.children()) {
      for (Map.Entry<K, Range> count : of(child, kinds).entrySet()) {
        counts.merge(count.getKey(), count.getValue(), choice ? Range::span : Range::plus);
        branches.merge(count.getKey(), 1, Integer::sum);
      }
    }
    counts.replaceAll(
        (kind, count) ->
            choice && branches.getOrDefault(kind, 0) < node.children().size()
                ? count.span(Range.ZERO)
                : count.times(node.occurs()));
    return counts;
  }

  /** The counts for a child that is of just one of these kinds. */
  static <K> Map<K, Range> oneOf(Set<K> kinds) {
    Map<K, Range> counts = new LinkedHashMap<>();
    kinds.forEach(kind -> counts.put(kind, kinds.size() == 1 ? Range.ONE : Range.OPTIONAL));
    return counts;
  }
}
