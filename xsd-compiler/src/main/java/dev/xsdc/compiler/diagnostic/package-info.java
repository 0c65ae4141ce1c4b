/** Errors and warnings about a schema, and where they are. */
@NullMarked
package dev.xsdc.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
