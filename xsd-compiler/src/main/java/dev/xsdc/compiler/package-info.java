/** The entry point of the compiler, which runs its stages in order. */
@NullMarked
package dev.xsdc.compiler;

import org.jspecify.annotations.NullMarked;
