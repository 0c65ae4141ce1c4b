package dev.xsdc.runtime.xml.dtd;

import dev.xsdc.runtime.xml.Faults;
import org.jspecify.annotations.Nullable;

/** A general or parameter entity, or the external subset. */
final class Entity {
  /** As SAX has it: "[dtd]", "%" and the name of a parameter entity, or a name. */
  final String name;

  /** The replacement text; null for an external entity. */
  final @Nullable String text;

  final ExternalId id;

  /** The address of the text that declares it. */
  final @Nullable String base;

  final boolean isUnparsed;

  /** Whether the external subset or a parameter entity declares it. */
  final boolean isDeclaredOutside;

  boolean isOpen;

  /** The public and the system identifier, as written. */
  record ExternalId(@Nullable String publicId, @Nullable String systemId) {
    static final ExternalId NONE = new ExternalId(null, null);
  }

  Entity(
      String name,
      @Nullable String text,
      ExternalId id,
      boolean isUnparsed,
      EntityStack declaredIn) {
    this.name = name;
    this.text = text;
    this.id = id;
    this.isUnparsed = isUnparsed;
    base = declaredIn.base();
    isDeclaredOutside = declaredIn.depth() > 0;
  }

  /** How a reference to it is written. */
  String reference() {
    return (name.startsWith("%") ? "" : "&") + Faults.cut(name) + ";";
  }
}
