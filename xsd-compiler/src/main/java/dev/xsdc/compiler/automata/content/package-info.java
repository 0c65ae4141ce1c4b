/** The counting position automaton that validates the children of an element. */
@NullMarked
package dev.xsdc.compiler.automata.content;

import org.jspecify.annotations.NullMarked;
