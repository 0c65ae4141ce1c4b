package dev.xsdc.compiler.check;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.CompilerOptions;

/** Checks a schema against the constraints on its components. */
public final class Checker {
  private Checker() {}

  /** Reports every broken constraint to {@code diagnostics}. */
  public static void check(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    for (ElementDeclaration element : schema.allElements()) {
      for (ElementDeclaration head : element.substitutionGroupAffiliations()) {
        if (!Derivations.isValidlyDerived(
            element.type(), head.type(), head.substitutionGroupExclusions(), options.version())) {
          diagnostics.error(
              element.location(), "e-props-correct.4", "the type is not derived from the head's");
        }
      }
    }
  }
}
