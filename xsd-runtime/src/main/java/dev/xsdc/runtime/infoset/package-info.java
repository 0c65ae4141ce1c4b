/** Shows the engine's findings to an {@link dev.xsdc.runtime.InfosetListener}. */
@NullMarked
package dev.xsdc.runtime.infoset;

import org.jspecify.annotations.NullMarked;
