/** The places and the wording of errors. */
@NullMarked
package dev.xsdc.runtime.engine.message;

import org.jspecify.annotations.NullMarked;
