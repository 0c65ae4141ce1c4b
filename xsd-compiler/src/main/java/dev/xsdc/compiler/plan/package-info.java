/**
 * Turns components into numbered rows and automata: all that the emitters need to decide nothing.
 */
@NullMarked
package dev.xsdc.compiler.plan;

import org.jspecify.annotations.NullMarked;
