/**
 * The stack of open elements, and the steps of validation. The packages below this one read its
 * state through {@link dev.xsdc.runtime.engine.message.Ancestry} and {@link
 * dev.xsdc.runtime.spi.ElementView}, and do not write it.
 */
@NullMarked
package dev.xsdc.runtime.engine;

import org.jspecify.annotations.NullMarked;
