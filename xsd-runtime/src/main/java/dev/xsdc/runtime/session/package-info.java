/** Joins an engine to its readers, and keeps the pairs for reuse, so that callers need not. */
@NullMarked
package dev.xsdc.runtime.session;

import org.jspecify.annotations.NullMarked;
