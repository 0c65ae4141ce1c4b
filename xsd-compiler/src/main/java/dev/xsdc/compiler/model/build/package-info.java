/** Maps declarations to schema components, by the mapping rules of Part 1. */
@NullMarked
package dev.xsdc.compiler.model.build;

import org.jspecify.annotations.NullMarked;
