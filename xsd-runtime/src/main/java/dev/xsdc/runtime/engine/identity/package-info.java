/** Keys, key references, IDs and IDREFs. */
@NullMarked
package dev.xsdc.runtime.engine.identity;

import org.jspecify.annotations.NullMarked;
