/** What the checks share: their context, their phrases, and the relations between components. */
@NullMarked
package dev.xsdc.compiler.check.common;

import org.jspecify.annotations.NullMarked;
