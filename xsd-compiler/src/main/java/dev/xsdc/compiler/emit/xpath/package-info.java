/** Turns typed XPath expressions into Java methods. */
@NullMarked
package dev.xsdc.compiler.emit.xpath;

import org.jspecify.annotations.NullMarked;
