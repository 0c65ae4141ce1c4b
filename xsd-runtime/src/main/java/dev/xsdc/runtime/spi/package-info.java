/**
 * What generated code calls and extends. Not public API: it changes with {@code
 * SchemaTables.FORMAT}.
 */
@NullMarked
package dev.xsdc.runtime.spi;

import org.jspecify.annotations.NullMarked;
