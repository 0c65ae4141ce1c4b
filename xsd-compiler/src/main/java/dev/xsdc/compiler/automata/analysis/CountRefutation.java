package dev.xsdc.compiler.automata.analysis;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** Refutes an inclusion by counting children, which takes no longer for large bounds. */
final class CountRefutation {
  private CountRefutation() {}

  /** A count that only the derived model allows, if there is one. */
  static Optional<Counterexample> find(ContentTree derived, ContentTree base, Alphabet alphabet) {
    if (derived.root().equals(Node.NOTHING) || AmbiguityFinder.find(derived, true).isPresent()) {
      // Where elements take children from wildcards, the bounds may be out of reach.
      return Optional.empty();
    }
    Function<Leaf, Map<QName, Range>> byName = leaf -> Counts.oneOf(alphabet.namesOf(leaf));
    Map<QName, Range> derivedCounts = Counts.of(derived.root(), byName);
    Map<QName, Range> baseCounts = Counts.of(base.root(), byName);
    Set<QName> names = new LinkedHashSet<>(derivedCounts.keySet());
    names.addAll(baseCounts.keySet());
    Leaf open = base.openWildcard();
    for (QName name : names) {
      Range own = derivedCounts.getOrDefault(name, Range.ZERO);
      Range allowed =
          widen(baseCounts.getOrDefault(name, Range.ZERO), open != null && open.matches(name));
      if (!own.isWithin(allowed)) {
        return Optional.of(new Counterexample.Count(name, own, allowed));
      }
    }
    Range own = length(derived.root());
    Range allowed = widen(length(base.root()), open != null);
    return own.isWithin(allowed)
        ? Optional.empty()
        : Optional.of(new Counterexample.Count(null, own, allowed));
  }

  private static Range widen(Range count, boolean open) {
    return open ? new Range(count.min(), null) : count;
  }

  private static Range length(Node node) {
    return Counts.of(node, leaf -> Map.of(true, Range.ONE)).getOrDefault(true, Range.ZERO);
  }
}
