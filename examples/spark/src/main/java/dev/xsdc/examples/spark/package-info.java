/** Validates documents on a Spark cluster. */
@NullMarked
package dev.xsdc.examples.spark;

import org.jspecify.annotations.NullMarked;
