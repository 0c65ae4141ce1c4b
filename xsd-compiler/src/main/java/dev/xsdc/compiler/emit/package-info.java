/** Turns plans into Java source. */
@NullMarked
package dev.xsdc.compiler.emit;

import org.jspecify.annotations.NullMarked;
