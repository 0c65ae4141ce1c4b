/**
 * Decides questions about content models: whether one is ambiguous, and whether one includes
 * another.
 */
@NullMarked
package dev.xsdc.compiler.automata.analysis;

import org.jspecify.annotations.NullMarked;
