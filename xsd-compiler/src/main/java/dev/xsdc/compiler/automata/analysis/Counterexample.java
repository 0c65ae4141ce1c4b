package dev.xsdc.compiler.automata.analysis;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Something that a derived content model allows and its base does not. */
public sealed interface Counterexample {
  /** After {@code before}, only the derived model takes a child called {@code name}. */
  record ExtraChild(Children before, QName name, Leaf derived) implements Counterexample {}

  /** Only the derived model may end after {@code children}. */
  record EarlyEnd(Children children) implements Counterexample {}

  /** Both take a child called {@code name}, but the base's leaf does not subsume the other. */
  record LooserChild(QName name, Leaf derived, Leaf base) implements Counterexample {}

  /**
   * The derived model allows more or fewer children than the base.
   *
   * @param name of the children that are counted; null for all
   */
  record Count(@Nullable QName name, Range derived, Range base) implements Counterexample {}
}
