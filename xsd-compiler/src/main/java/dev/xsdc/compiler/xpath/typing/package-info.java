/** What can be known of an expression's value from the expression and the schema alone. */
@NullMarked
package dev.xsdc.compiler.xpath.typing;

import org.jspecify.annotations.NullMarked;
