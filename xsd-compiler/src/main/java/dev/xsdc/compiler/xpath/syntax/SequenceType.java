package dev.xsdc.compiler.xpath.syntax;

import dev.xsdc.runtime.spi.value.Builtin;
import org.jspecify.annotations.Nullable;

/**
 * The type in {@code instance of} or {@code treat as}. Without an atomic type and a node test, it
 * allows any item.
 *
 * @param max 0, 1 or {@link Integer#MAX_VALUE}
 */
public record SequenceType(@Nullable Builtin atomic, @Nullable NodeTest node, int min, int max) {}
