package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.xpath.op.AtomOrder;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * {@code fn:distinct-values} (15.1.6). It keeps the first of equal values, and uses sorted sets,
 * which no choice of input slows down.
 */
final class DistinctValues {
  private static final int FEW = 8;
  private static final int MOST_RESERVED = 4096;

  private static final List<Builtin> NUMBER_TYPES =
      List.of(Builtin.DECIMAL, Builtin.FLOAT, Builtin.DOUBLE);

  /**
   * The other values kept so far, by family. Numbers go by primitive type: promotion makes their
   * equality intransitive across types, but it does preserve the order within one.
   */
  private final Map<Builtin, Set<AtomicValue>> kept = new HashMap<>();

  /** Strings are comparable, so colliding hashes do not slow this set either. */
  private final Set<String> strings;

  private DistinctValues(int count) {
    strings = new HashSet<>(2 * count);
  }

  static List<AtomicValue> of(List<AtomicValue> atoms) {
    DistinctValues index =
        atoms.size() > FEW ? new DistinctValues(Math.min(atoms.size(), MOST_RESERVED)) : null;
    // Until a value repeats, the result is a beginning of the input, and needs no list.
    List<AtomicValue> distinct = null;
    for (int i = 0; i < atoms.size(); i++) {
      AtomicValue atom = atoms.get(i);
      boolean isNew =
          index != null
              ? index.add(atom)
              : distinct == null
                  ? !isAmong(atom, atoms, i)
                  : !isAmong(atom, distinct, distinct.size());
      if (distinct == null && !isNew) {
        distinct = new ArrayList<>(atoms.subList(0, i));
      } else if (distinct != null && isNew) {
        distinct.add(atom);
      }
    }
    return distinct == null ? atoms : distinct;
  }

  private static boolean isAmong(AtomicValue atom, List<AtomicValue> others, int count) {
    for (int i = 0; i < count; i++) {
      if (AtomOrder.areSame(atom, others.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean add(AtomicValue atom) {
    if (atom.value() instanceof String text) {
      return strings.add(text);
    } else if (!Atoms.isNumeric(atom)) {
      return set(AtomOrder.family(atom)).add(atom);
    }
    Builtin own = atom.type().primitive();
    for (Builtin type : NUMBER_TYPES) {
      if (type != own && set(type).contains(atom)) {
        return false;
      }
    }
    return set(own).add(atom);
  }

  private Set<AtomicValue> set(Builtin type) {
    Set<AtomicValue> set = kept.get(type);
    if (set == null) {
      set = new TreeSet<>(AtomOrder.INSTANCE);
      kept.put(type, set);
    }
    return set;
  }
}
