package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that generated code settles by itself.
 *
 * @param base the plan that takes the names without a case here
 */
public record AttributesPlan(
    String hint, Location location, List<Case> cases, @Nullable AttributesPlan base) {
  /** One attribute. */
  public record Case(int name, SimpleTypeDefinition type, boolean required) {}
}
