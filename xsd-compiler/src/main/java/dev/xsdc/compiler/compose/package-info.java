/** The third stage: from schema documents that refer to each other to one set of definitions. */
@NullMarked
package dev.xsdc.compiler.compose;

import org.jspecify.annotations.NullMarked;
