/** Measures xsdc beside other validators, and writes the results into the documentation. */
@NullMarked
package dev.xsdc.benchmarks;

import org.jspecify.annotations.NullMarked;
