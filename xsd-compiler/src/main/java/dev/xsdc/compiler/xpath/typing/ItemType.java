package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of each item of a sequence.
 *
 * @param atom each value that atomizing the item gives has this type or one derived from it
 * @param atoms how many values that is
 * @param complexTypes for nodes: all complex types that they may have; null if not known
 */
public record ItemType(
    Category category,
    Builtin atom,
    Cardinality atoms,
    @Nullable Set<ComplexTypeDefinition> complexTypes) {
  public static final ItemType ANY =
      new ItemType(Category.ANY, Builtin.ANY_ATOMIC_TYPE, Cardinality.MANY, null);
  public static final ItemType NODE = node(Builtin.ANY_ATOMIC_TYPE, Cardinality.MANY, null);

  /** A node that no schema type governs, and that has only such nodes below it. */
  public static final ItemType UNTYPED_NODE = node(Builtin.UNTYPED_ATOMIC, Cardinality.ONE, null);

  /** Whether the items are atomic values or nodes. */
  public enum Category {
    ATOMIC,
    NODE,
    ANY
  }

  public static ItemType atomic(Builtin type) {
    return new ItemType(Category.ATOMIC, type, Cardinality.ONE, null);
  }

  static ItemType node(
      Builtin atom, Cardinality atoms, @Nullable Set<ComplexTypeDefinition> complexTypes) {
    return new ItemType(Category.NODE, atom, atoms, complexTypes);
  }

  /** The element that an assertion of this type is about: its own value is untyped. */
  public static ItemType asserted(ComplexTypeDefinition type) {
    return node(Builtin.UNTYPED_ATOMIC, Cardinality.ONE, Set.of(type));
  }

  /** The type of an item that has this type or the other. */
  ItemType or(ItemType other) {
    Builtin common = atom;
    while (!other.atom.derivesFrom(common)) {
      common = Objects.requireNonNull(common.base());
    }
    Set<ComplexTypeDefinition> types = null;
    if (complexTypes != null && other.complexTypes != null) {
      types = new LinkedHashSet<>(complexTypes);
      types.addAll(other.complexTypes);
    }
    return new ItemType(
        category == other.category ? category : Category.ANY, common, atoms.or(other.atoms), types);
  }

  @Override
  public String toString() {
    return switch (category) {
      case ATOMIC -> atom.localName();
      case NODE -> "node(" + atom.localName() + atoms + ")";
      case ANY -> "item()";
    };
  }
}
