/** Matchers for the pattern facet. None of them backtracks. */
@NullMarked
package dev.xsdc.runtime.spi.regex;

import org.jspecify.annotations.NullMarked;
