package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.function.BiConsumer;

/**
 * A NOTATION type validates nothing until it lists its values (enumeration-required-notation). XSD
 * 1.0 forbids a declaration of such a type; XSD 1.1 only forbids any value for it.
 */
final class NotationCheck {
  private static final String CODE = "enumeration-required-notation";
  private static final String MESSAGE =
      "xs:NOTATION allows no value unless a restriction enumerates the notations";

  private NotationCheck() {}

  static void check(Schema schema, TypePlanner planner, Diagnostics diagnostics) {
    BiConsumer<TypeDefinition, Location> checkUse =
        (type, use) -> {
          if (type instanceof SimpleTypeDefinition simple
              && planner.plan(simple).isBareNotation()
              && !hasFaultyEnumeration(simple)) {
            if (schema.version() == XsdVersion.V1_0) {
              diagnostics.error(use, CODE, MESSAGE);
            } else {
              diagnostics.warning(use, CODE, MESSAGE);
            }
          }
        };
    schema.allElements().forEach(element -> checkUse.accept(element.type(), element.location()));
    schema
        .allAttributes()
        .forEach(attribute -> checkUse.accept(attribute.type(), attribute.location()));
  }

  /** Whether a bare type does have an enumeration, which was reported and left out of its plan. */
  private static boolean hasFaultyEnumeration(SimpleTypeDefinition type) {
    return type.facets().stream().anyMatch(facet -> facet.kind() == Facet.Kind.ENUMERATION);
  }
}
