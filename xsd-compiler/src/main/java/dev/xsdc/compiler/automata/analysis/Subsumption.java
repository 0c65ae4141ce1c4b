package dev.xsdc.compiler.automata.analysis;

import javax.xml.namespace.QName;

/** Compares how two content models would validate one child. */
@FunctionalInterface
public interface Subsumption {
  /** Whether the base's leaf accepts every child called {@code name} that the derived one does. */
  boolean holds(QName name, Leaf derived, Leaf base);
}
