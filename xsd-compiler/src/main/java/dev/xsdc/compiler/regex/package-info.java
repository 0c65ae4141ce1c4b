/** The regular expressions of the pattern facet: Part 2, appendix F in XSD 1.0 and G in 1.1. */
@NullMarked
package dev.xsdc.compiler.regex;

import org.jspecify.annotations.NullMarked;
