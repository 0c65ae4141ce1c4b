/** The second stage: the rules that one schema document must obey, taken by itself. */
@NullMarked
package dev.xsdc.compiler.syntax;

import org.jspecify.annotations.NullMarked;
