/**
 * The function library of XPath 2.0, by the chapters of Functions and Operators. Not public API.
 *
 * <p>Arguments arrive converted to their declared types. Where a function takes the empty sequence
 * for the empty string, the caller passes that; the caller also checks a collation argument.
 */
@NullMarked
package dev.xsdc.runtime.spi.xpath.fn;

import org.jspecify.annotations.NullMarked;
