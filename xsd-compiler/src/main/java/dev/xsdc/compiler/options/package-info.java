/** The settings of a compilation. */
@NullMarked
package dev.xsdc.compiler.options;

import org.jspecify.annotations.NullMarked;
