/** Explains a child that a content model has rejected, and goes on after it. */
@NullMarked
package dev.xsdc.runtime.engine.recovery;

import org.jspecify.annotations.NullMarked;
