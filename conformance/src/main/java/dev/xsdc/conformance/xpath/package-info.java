/** Runs the XPath 2.0 cases of the W3C's QT3 suite, each as generated and compiled Java. */
@NullMarked
package dev.xsdc.conformance.xpath;

import org.jspecify.annotations.NullMarked;
