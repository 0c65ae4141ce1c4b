package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** A general comparison of two long sequences, in n log n time. */
final class LongComparison {
  private LongComparison() {}

  static boolean holds(Comparison comparison, List<AtomicValue> left, List<AtomicValue> right) {
    Collection<List<AtomicValue>> rightGroups = byType(right);
    for (List<AtomicValue> leftGroup : byType(left)) {
      for (List<AtomicValue> rightGroup : rightGroups) {
        if (holdsForOneType(comparison, leftGroup, rightGroup)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Collection<List<AtomicValue>> byType(List<AtomicValue> atoms) {
    Map<Builtin, List<AtomicValue>> groups = new TreeMap<>();
    for (AtomicValue atom : atoms) {
      groups.putIfAbsent(atom.type(), new ArrayList<>());
      groups.get(atom.type()).add(atom);
    }
    return groups.values();
  }

  private static boolean holdsForOneType(
      Comparison comparison, List<AtomicValue> left, List<AtomicValue> right) {
    // This raises the error if the two types cannot be compared.
    if (comparison.general(left.get(0), right.get(0))) {
      return true;
    }
    TreeSet<AtomicValue> sorted = new TreeSet<>(AtomOrder.INSTANCE);
    for (AtomicValue b : right) {
      AtomicValue adapted = Comparison.adapt(b, left.get(0));
      if (!Atoms.isNaN(adapted)) {
        sorted.add(adapted);
      } else if (comparison == Comparison.NE) {
        return true;
      }
    }
    for (int i = 0; i < left.size() && !sorted.isEmpty(); i++) {
      AtomicValue a = Comparison.adapt(left.get(i), right.get(0));
      if (comparison == Comparison.EQ
          ? sorted.contains(a)
          : (comparison.values(a, sorted.first()) || comparison.values(a, sorted.last()))) {
        return true;
      }
    }
    return false;
  }
}
