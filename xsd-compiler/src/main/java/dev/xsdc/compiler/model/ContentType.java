package dev.xsdc.compiler.model;

import org.jspecify.annotations.Nullable;

/** What a complex type allows between its tags. */
public sealed interface ContentType {
  /** No children and no text. */
  record Empty() implements ContentType {}

  /** Text of a simple type. */
  record Simple(SimpleTypeDefinition type) implements ContentType {}

  /** Element-only or mixed content. */
  record Elements(boolean mixed, Particle particle, @Nullable OpenContent openContent)
      implements ContentType {}
}
