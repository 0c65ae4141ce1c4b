/**
 * Validates XML documents with the validators that xsdc generates. Start at {@link
 * dev.xsdc.runtime.CompiledSchema}.
 */
@NullMarked
package dev.xsdc.runtime;

import org.jspecify.annotations.NullMarked;
