package dev.xsdc.compiler.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A selector or a field, parsed: the union of its paths (Part 1, 3.11.6). */
public record KeyPaths(String text, List<Branch> branches) {
  /**
   * One path of the union.
   *
   * @param descendants whether it starts with {@code .//}
   * @param steps the child steps, without any {@code .}
   * @param attribute the closing attribute step of a field
   */
  public record Branch(boolean descendants, List<NameTest> steps, @Nullable NameTest attribute) {}

  /** A name test, in which null stands for {@code *}. */
  public record NameTest(@Nullable String namespace, @Nullable String localName) {}
}
