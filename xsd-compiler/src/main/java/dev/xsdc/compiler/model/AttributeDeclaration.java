package dev.xsdc.compiler.model;

import dev.xsdc.compiler.diagnostic.Location;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An attribute declaration (Part 1, 3.2). */
public record AttributeDeclaration(
    QName name,
    Location location,
    boolean global,
    SimpleTypeDefinition type,
    @Nullable ValueConstraint valueConstraint,
    boolean inheritable) {

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
