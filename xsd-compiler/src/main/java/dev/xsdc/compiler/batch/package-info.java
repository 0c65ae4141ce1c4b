/** Validates many files with schemas that are compiled on the spot, or taken from a cache. */
@NullMarked
package dev.xsdc.compiler.batch;

import org.jspecify.annotations.NullMarked;
