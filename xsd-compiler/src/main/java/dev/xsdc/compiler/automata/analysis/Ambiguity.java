package dev.xsdc.compiler.automata.analysis;

import javax.xml.namespace.QName;

/**
 * Two particles that compete: after {@code before}, a child called {@code name} matches both.
 *
 * @param first the one that comes first in the content model
 */
public record Ambiguity(Children before, QName name, Leaf first, Leaf second) {}
