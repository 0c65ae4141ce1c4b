/** Compiles generated source in memory, and loads the result. */
@NullMarked
package dev.xsdc.compiler.javac;

import org.jspecify.annotations.NullMarked;
