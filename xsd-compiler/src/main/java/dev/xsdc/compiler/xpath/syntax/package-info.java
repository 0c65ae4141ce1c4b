/** The grammar of XPath 2.0 and its static errors: from text to a tree whose names are resolved. */
@NullMarked
package dev.xsdc.compiler.xpath.syntax;

import org.jspecify.annotations.NullMarked;
