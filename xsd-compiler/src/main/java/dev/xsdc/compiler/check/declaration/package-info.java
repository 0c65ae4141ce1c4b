/** The constraints on attribute and element declarations (Part 1, 3.2.6, 3.3.6 and 3.5.6). */
@NullMarked
package dev.xsdc.compiler.check.declaration;

import org.jspecify.annotations.NullMarked;
