/**
 * Simple types and their facets. Generated classes decide on the character buffer whether text is
 * valid; the classes here give its value, or the reason why it has none. Not public API.
 */
@NullMarked
package dev.xsdc.runtime.spi.datatype;

import org.jspecify.annotations.NullMarked;
