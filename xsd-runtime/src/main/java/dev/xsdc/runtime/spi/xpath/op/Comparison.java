package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.DurationValue;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value comparisons and the general comparisons (XPath, 3.5.1 and 3.5.2). */
public enum Comparison {
  EQ(false, true, false),
  NE(true, false, true),
  LT(true, false, false),
  LE(true, true, false),
  GT(false, false, true),
  GE(false, true, true);

  /** With more values than this on both sides, sorting one side beats trying all pairs. */
  private static final int FEW = 16;

  private final boolean ifLess;
  private final boolean ifEqual;
  private final boolean ifGreater;

  Comparison(boolean ifLess, boolean ifEqual, boolean ifGreater) {
    this.ifLess = ifLess;
    this.ifEqual = ifEqual;
    this.ifGreater = ifGreater;
  }

  /** Whether this holds of two values whose difference has the sign of {@code order}. */
  public boolean holds(int order) {
    return order < 0 ? ifLess : order == 0 ? ifEqual : ifGreater;
  }

  /** A value comparison, such as {@code eq}. An untyped value counts as a string. */
  public boolean values(AtomicValue a, AtomicValue b) {
    boolean testsOrder = ifLess != ifGreater;
    if (a.value() instanceof String x && b.value() instanceof String y) {
      return testsOrder ? holds(Collations.compare(x, y)) : x.equals(y) == ifEqual;
    } else if (a.value() instanceof BigDecimal x && b.value() instanceof BigDecimal y) {
      return holds(x.compareTo(y));
    } else if (AtomOrder.family(a) != AtomOrder.family(b)
        || (testsOrder && !AtomOrder.isOrdered(a, b))) {
      throw XPathException.typeError(
          "cannot compare " + Atoms.describe(a) + " with " + Atoms.describe(b));
    }
    return (Atoms.isNaN(a) || Atoms.isNaN(b))
        ? this == NE
        : holds(AtomOrder.INSTANCE.compare(a, b));
  }

  /** A general comparison, such as {@code =}. An untyped value takes the type of the other. */
  public boolean general(@Nullable AtomicValue a, @Nullable AtomicValue b) {
    return a != null && b != null && values(adapt(a, b), adapt(b, a));
  }

  public boolean general(List<AtomicValue> left, @Nullable AtomicValue b) {
    return mirrored().general(b, left);
  }

  public boolean general(@Nullable AtomicValue a, List<AtomicValue> right) {
    if (a == null) {
      return false;
    }
    List<AtomicValue> candidates = IndexedList.deciding(IntegerRange.deciding(right, a), this, a);
    for (int i = 0; i < candidates.size(); i++) {
      if (general(a, candidates.get(i))) {
        return true;
      }
    }
    return false;
  }

  public boolean general(List<AtomicValue> left, List<AtomicValue> right) {
    if ((left instanceof IntegerRange || left instanceof IndexedList)
        && left.size() > right.size()) {
      return mirrored().general(right, left);
    } else if (left.size() > FEW && right.size() > FEW && !isQuickToSearch(right, left.get(0))) {
      return LongComparison.holds(this, left, right);
    }
    for (int i = 0; i < left.size(); i++) {
      if (general(left.get(i), right)) {
        return true;
      }
    }
    return false;
  }

  private boolean isQuickToSearch(List<AtomicValue> atoms, AtomicValue sample) {
    return atoms instanceof IntegerRange
        || IndexedList.deciding(atoms, this, sample).size() < atoms.size();
  }

  /** The comparison that means the same when its operands change places. */
  public Comparison mirrored() {
    return this == LT ? GT : this == LE ? GE : this == GT ? LT : this == GE ? LE : this;
  }

  /** {@code atom} as a general comparison with {@code other} sees it. */
  static AtomicValue adapt(AtomicValue atom, AtomicValue other) {
    if (!Atoms.isUntyped(atom) || other.value() instanceof String) {
      return atom;
    }
    return Casts.convert(
        atom, other.value() instanceof DurationValue ? other.type() : AtomOrder.family(other));
  }
}
