/** Drives generated validators over SAX events. */
@NullMarked
package dev.xsdc.runtime.engine;

import org.jspecify.annotations.NullMarked;
