/** The signatures of XPath's functions, and the methods of the runtime that implement them. */
@NullMarked
package dev.xsdc.compiler.xpath.library;

import org.jspecify.annotations.NullMarked;
