/** Which part of an element an expression can see, so that nothing else need be kept. */
@NullMarked
package dev.xsdc.compiler.xpath.reach;

import org.jspecify.annotations.NullMarked;
