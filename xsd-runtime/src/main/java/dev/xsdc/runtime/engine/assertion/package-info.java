/** Keeps the part of a document that assertions can reach, and checks them as elements end. */
@NullMarked
package dev.xsdc.runtime.engine.assertion;

import org.jspecify.annotations.NullMarked;
