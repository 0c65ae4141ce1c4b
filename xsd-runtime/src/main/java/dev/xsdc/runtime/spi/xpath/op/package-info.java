/**
 * The operators of XPath 2.0 on atomic values and sequences. Not public API.
 *
 * <p>A sequence is a {@code List} that nobody changes; where it holds at most one item, null stands
 * for the empty sequence. The implicit timezone is UTC, so that no verdict depends on the machine.
 */
@NullMarked
package dev.xsdc.runtime.spi.xpath.op;

import org.jspecify.annotations.NullMarked;
