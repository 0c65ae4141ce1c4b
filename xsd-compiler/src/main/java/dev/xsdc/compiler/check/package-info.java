/** The constraints on schema components (Part 1), in one package for each family. */
@NullMarked
package dev.xsdc.compiler.check;

import org.jspecify.annotations.NullMarked;
