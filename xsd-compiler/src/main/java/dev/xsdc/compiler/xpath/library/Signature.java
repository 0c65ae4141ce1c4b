package dev.xsdc.compiler.xpath.library;

import java.util.List;
import java.util.Set;

/**
 * A function of one arity, and the static method that implements it. The method takes the
 * parameters in their order, then the static base URI and the context if it has those traits.
 */
public record Signature(
    String name,
    List<Slot> parameters,
    Slot result,
    Class<?> owner,
    String method,
    Set<Trait> traits) {
  /** What a caller must know beyond the types. */
  public enum Trait {
    /** The method takes the static base URI, a {@code String} or null. */
    BASE_URI,
    /** The method takes the {@code Context}. */
    CONTEXT,
    /** The last argument may be left out, and is then the context item. */
    DOT,
    /** The last argument may be left out, and is then the string value of the context item. */
    STRING_OF_DOT,
    /** It looks at all that is inside the nodes that it is given. */
    READS_SUBTREE,
    /** It looks at the ancestors of a node and at their attributes, or returns one of them. */
    READS_ANCESTORS,
    /** It looks at the namespaces in scope on a node. */
    READS_NAMESPACES
  }
}
