/** Writes the matchers of pattern facets. */
@NullMarked
package dev.xsdc.compiler.emit.pattern;

import org.jspecify.annotations.NullMarked;
