/** Emits the classes that check the values of simple types. */
@NullMarked
package dev.xsdc.compiler.emit.datatype;

import org.jspecify.annotations.NullMarked;
