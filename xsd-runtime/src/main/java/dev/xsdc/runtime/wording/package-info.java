/** What the messages of the runtime and of the compiler share. */
@NullMarked
package dev.xsdc.runtime.wording;

import org.jspecify.annotations.NullMarked;
