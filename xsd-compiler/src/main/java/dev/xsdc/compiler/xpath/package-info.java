/** The XPath 2.0 compiler's front half: from text to a checked tree with static types and reach. */
@NullMarked
package dev.xsdc.compiler.xpath;

import org.jspecify.annotations.NullMarked;
