/**
 * Makes one mistake at a time in valid documents and schemas, and compares verdicts with Xerces.
 */
@NullMarked
package dev.xsdc.conformance.mutant;

import org.jspecify.annotations.NullMarked;
