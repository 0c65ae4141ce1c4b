package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.runtime.spi.value.Builtin;
import java.util.Arrays;

/** What is known of the value of an expression. */
public record StaticType(ItemType item, Cardinality cardinality, Order order) {
  public static final StaticType ANY = of(ItemType.ANY, Cardinality.MANY);
  static final StaticType BOOLEAN = atomic(Builtin.BOOLEAN, Cardinality.ONE);
  static final StaticType INTEGER = atomic(Builtin.INTEGER, Cardinality.ONE);

  /** How the nodes of a sequence lie; each constant implies those before it. */
  public enum Order {
    UNKNOWN,
    /** In document order, and each once. */
    SORTED,
    /** And none is below another. */
    PEERS
  }

  public StaticType {
    order = cardinality == Cardinality.MANY ? order : Order.PEERS;
  }

  public static StaticType of(ItemType item, Cardinality cardinality) {
    return new StaticType(item, cardinality, Order.UNKNOWN);
  }

  static StaticType atomic(Builtin type, Cardinality cardinality) {
    return of(ItemType.atomic(type), cardinality);
  }

  StaticType with(Cardinality other) {
    return new StaticType(item, other, order);
  }

  StaticType with(Order other) {
    return new StaticType(item, cardinality, other);
  }

  /** The type of {@code data()} of this. */
  public StaticType atomized() {
    return atomic(item.atom(), cardinality.or(item.atoms()));
  }

  public boolean isNodes() {
    return item.category() == ItemType.Category.NODE;
  }

  public boolean isAtomic() {
    return item.category() == ItemType.Category.ATOMIC;
  }

  public boolean isMany() {
    return cardinality == Cardinality.MANY;
  }

  public boolean isOne() {
    return cardinality == Cardinality.ONE;
  }

  /** Whether atomizing gives only values of one of these types. */
  public boolean hasAtomsOf(Builtin... types) {
    return Arrays.stream(types).anyMatch(item.atom()::derivesFrom);
  }

  /** Whether the value may be a number, which as a predicate would select by position. */
  public boolean mayBeNumber() {
    return !isNodes()
        && (item.atom() == Builtin.ANY_ATOMIC_TYPE
            || hasAtomsOf(Builtin.DECIMAL, Builtin.FLOAT, Builtin.DOUBLE));
  }

  @Override
  public String toString() {
    return item.toString() + cardinality;
  }
}
