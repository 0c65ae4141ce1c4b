/** The first stage: from locations to XML trees that know their file, line and column. */
@NullMarked
package dev.xsdc.compiler.source;

import org.jspecify.annotations.NullMarked;
