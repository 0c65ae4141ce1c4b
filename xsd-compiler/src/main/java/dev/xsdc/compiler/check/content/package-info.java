/** The constraints on one content model by itself (Part 1, 3.8.6). */
@NullMarked
package dev.xsdc.compiler.check.content;

import org.jspecify.annotations.NullMarked;
