package dev.xsdc.compiler.model;

import dev.xsdc.runtime.spi.value.Builtin;
import java.util.List;

/** The variety of a simple type, with what belongs to it. A restriction shares its base's. */
public sealed interface Variety {
  /** Of {@code xs:anySimpleType}, and of restrictions of it. */
  record Absent() implements Variety {}

  /** The primitive of {@code xs:anyAtomicType} is that type itself. */
  record Atomic(Builtin primitive) implements Variety {}

  /** A list of items of one type. */
  record ListOf(SimpleTypeDefinition itemType) implements Variety {}

  /** Members as written: those that are unions are not flattened. {@code xs:error} has none. */
  record UnionOf(List<SimpleTypeDefinition> memberTypes) implements Variety {}
}
