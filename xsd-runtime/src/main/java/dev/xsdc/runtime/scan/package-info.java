/** The loop from the bytes of a document to the engine, or to any other sink. */
@NullMarked
package dev.xsdc.runtime.scan;

import org.jspecify.annotations.NullMarked;
