/** What generated content models are made of. Not public API. */
@NullMarked
package dev.xsdc.runtime.spi.content;

import org.jspecify.annotations.NullMarked;
