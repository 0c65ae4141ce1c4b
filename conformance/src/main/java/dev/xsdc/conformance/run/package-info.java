/** Runs the compiler and its generated code on behalf of a driver. */
@NullMarked
package dev.xsdc.conformance.run;

import org.jspecify.annotations.NullMarked;
