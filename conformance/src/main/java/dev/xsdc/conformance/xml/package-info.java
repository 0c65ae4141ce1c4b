/** Runs the W3C XML conformance suite. */
@NullMarked
package dev.xsdc.conformance.xml;

import org.jspecify.annotations.NullMarked;
