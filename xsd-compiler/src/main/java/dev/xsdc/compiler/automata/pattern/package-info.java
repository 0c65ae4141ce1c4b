/** Turns regular expressions over code points into automata. */
@NullMarked
package dev.xsdc.compiler.automata.pattern;

import org.jspecify.annotations.NullMarked;
