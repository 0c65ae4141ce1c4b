/** What a document must contain for an assertion to fail, so that it is not evaluated otherwise. */
@NullMarked
package dev.xsdc.compiler.xpath.trigger;

import org.jspecify.annotations.NullMarked;
