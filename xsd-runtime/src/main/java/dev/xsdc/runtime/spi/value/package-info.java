/** Typed values, shared by datatypes, key tables and XPath. Not public API. */
@NullMarked
package dev.xsdc.runtime.spi.value;

import org.jspecify.annotations.NullMarked;
