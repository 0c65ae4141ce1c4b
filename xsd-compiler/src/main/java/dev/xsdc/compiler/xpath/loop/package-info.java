/** Finds the work in loops that need not be done again in each round. */
@NullMarked
package dev.xsdc.compiler.xpath.loop;

import org.jspecify.annotations.NullMarked;
