package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A unique, key or keyref (Part 1, 3.11). A {@code ref} yields the component that it names.
 *
 * @param referencedKey for a keyref alone
 */
public record IdentityConstraint(
    QName name,
    Location location,
    Category category,
    KeyPaths selector,
    List<KeyPaths> fields,
    @Nullable IdentityConstraint referencedKey) {
  /** Which kind of constraint it is. */
  public enum Category {
    UNIQUE,
    KEY,
    KEYREF
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
