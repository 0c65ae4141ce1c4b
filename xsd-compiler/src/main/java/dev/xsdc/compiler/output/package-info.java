/** Puts generated code on disk, whole or not at all, and tells when it is out of date. */
@NullMarked
package dev.xsdc.compiler.output;

import org.jspecify.annotations.NullMarked;
