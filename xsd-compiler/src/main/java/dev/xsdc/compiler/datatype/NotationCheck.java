package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.runtime.spi.value.Builtin;

/** A NOTATION type validates nothing until it lists its values (enumeration-required-notation). */
final class NotationCheck {

  private final Diagnostics diagnostics;

  NotationCheck(Diagnostics diagnostics) {

    this.diagnostics = diagnostics;
  }

  void check(Schema schema) {
    for (ElementDeclaration element : schema.allElements()) {
      checkUse(element.type(), element.location());
    }
    for (AttributeDeclaration attribute : schema.allAttributes()) {
      checkUse(attribute.type(), attribute.location());
    }
  }

  private void checkUse(TypeDefinition type, Location use) {
    if (type instanceof SimpleTypeDefinition simple && lacksEnumeration(simple)) {
      diagnostics.error(
          use,
          "enumeration-required-notation",
          "xs:NOTATION can be used only through a restriction that enumerates notations");
    }
  }

  private static boolean lacksEnumeration(SimpleTypeDefinition type) {
    if (type.nearestBuiltin() != Builtin.NOTATION) {
      return false;
    }
    return type.builtin() != null
        || (type.facets().stream().noneMatch(facet -> facet.kind() == Facet.Kind.ENUMERATION)
            && lacksEnumeration((SimpleTypeDefinition) type.base()));
  }
}
