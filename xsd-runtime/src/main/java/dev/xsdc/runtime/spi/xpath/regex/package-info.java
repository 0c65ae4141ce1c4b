/**
 * The regular expressions of XPath (Functions and Operators, 7.6.1). Not public API.
 *
 * <p>{@code java.util.regex} would overflow the stack on a long value under a pattern as plain as
 * {@code (a|b)+}, and cannot be bounded. Here a pattern becomes a small program, which a DFA or a
 * backtracking run with its stack on the heap executes.
 */
@NullMarked
package dev.xsdc.runtime.spi.xpath.regex;

import org.jspecify.annotations.NullMarked;
