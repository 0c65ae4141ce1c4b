/** Checks simple type definitions against Part 2 of the specification, and plans their code. */
@NullMarked
package dev.xsdc.compiler.datatype;

import org.jspecify.annotations.NullMarked;
