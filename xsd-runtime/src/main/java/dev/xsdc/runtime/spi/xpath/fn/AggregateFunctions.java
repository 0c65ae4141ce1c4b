package dev.xsdc.runtime.spi.xpath.fn;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DurationValue;
import dev.xsdc.runtime.spi.xpath.op.Arithmetic;
import dev.xsdc.runtime.spi.xpath.op.AtomOrder;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Casts;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.IndexedList;
import dev.xsdc.runtime.spi.xpath.op.XPathException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aggregate functions (15.4). An untyped value counts as a double. */
public final class AggregateFunctions {
  private AggregateFunctions() {}

  public static AtomicValue sum(List<AtomicValue> atoms) {
    if (atoms.isEmpty()) {
      return Atoms.integer(0);
    }
    AtomicValue known = IndexedList.total(atoms);
    if (known != null) {
      return known;
    }
    AtomicValue sum = typed(atoms.get(0));
    for (int i = 0; i < atoms.size(); i++) {
      AtomicValue term = typed(atoms.get(i));
      boolean fits =
          Atoms.isNumeric(sum)
              ? Atoms.isNumeric(term)
              : sum.value() instanceof DurationValue
                  && sum.type() != Builtin.DURATION
                  && sum.type() == term.type();
      if (!fits) {
        throw new XPathException("FORG0006", "cannot add up " + Atoms.describe(term));
      }
      sum = i == 0 ? term : Arithmetic.ADD.compute(sum, term);
    }
    return sum;
  }

  public static @Nullable AtomicValue sum(List<AtomicValue> atoms, @Nullable AtomicValue zero) {
    return atoms.isEmpty() ? zero : sum(atoms);
  }

  public static @Nullable AtomicValue avg(List<AtomicValue> atoms) {
    return atoms.isEmpty()
        ? null
        : Arithmetic.DIVIDE.compute(sum(atoms), Atoms.integer(atoms.size()));
  }

  public static @Nullable AtomicValue max(List<AtomicValue> atoms) {
    return extreme(IndexedList.extremes(atoms), Comparison.GT);
  }

  public static @Nullable AtomicValue min(List<AtomicValue> atoms) {
    return extreme(IndexedList.extremes(atoms), Comparison.LT);
  }

  private static @Nullable AtomicValue extreme(List<AtomicValue> atoms, Comparison beats) {
    if (atoms.isEmpty()) {
      return null;
    }
    AtomicValue best = typed(atoms.get(0));
    Builtin common = best.type().primitive();
    for (int i = 0; i < atoms.size(); i++) {
      AtomicValue next = typed(atoms.get(i));
      if (AtomOrder.family(next) != AtomOrder.family(best) || !AtomOrder.isOrdered(next, best)) {
        throw new XPathException(
            "FORG0006", "cannot order " + Atoms.describe(next) + " and " + Atoms.describe(best));
      }
      if (promotes(common, next.type().primitive())) {
        common = next.type().primitive();
      }
      if (Atoms.isNaN(next) || beats.values(next, best)) {
        best = next;
      }
    }
    return best.type().primitive() == common ? best : Casts.convert(best, common);
  }

  /** For two primitive types of one family. */
  private static boolean promotes(Builtin from, Builtin to) {
    return to == Builtin.DOUBLE || from == Builtin.DECIMAL || to == Builtin.STRING;
  }

  private static AtomicValue typed(AtomicValue atom) {
    return Atoms.isUntyped(atom) ? Casts.convert(atom, Builtin.DOUBLE) : atom;
  }
}
