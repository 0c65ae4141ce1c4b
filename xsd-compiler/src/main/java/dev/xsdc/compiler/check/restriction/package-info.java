/**
 * Whether one content model restricts another: particle by particle in XSD 1.0 (Part 1, 3.9.6), and
 * by inclusion in XSD 1.1 (3.4.6.4).
 */
@NullMarked
package dev.xsdc.compiler.check.restriction;

import org.jspecify.annotations.NullMarked;
