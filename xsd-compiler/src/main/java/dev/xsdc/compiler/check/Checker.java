package dev.xsdc.compiler.check;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.ValueConstraints;
import dev.xsdc.compiler.check.content.ContentModels;
import dev.xsdc.compiler.check.declaration.AttributeCheck;
import dev.xsdc.compiler.check.declaration.ElementCheck;
import dev.xsdc.compiler.check.derivation.ExtensionCheck;
import dev.xsdc.compiler.check.derivation.LocalTypeCheck;
import dev.xsdc.compiler.check.derivation.RedefinitionCheck;
import dev.xsdc.compiler.check.derivation.RestrictionCheck;
import dev.xsdc.compiler.check.restriction.ContentRestriction;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;

/** Checks a schema against the constraints on its components. */
public final class Checker {
  private Checker() {}

  /** Reports every broken constraint to {@code diagnostics}. */
  public static void check(
      Schema schema, Datatypes datatypes, CompilerOptions options, Diagnostics diagnostics) {
    datatypes.check();
    ValueConstraints values = new ValueConstraints(datatypes, options.version());
    CheckContext context = new CheckContext(schema, options, diagnostics, values);
    AttributeCheck attributes = new AttributeCheck(context);
    schema.allAttributes().forEach(attributes::check);
    schema.attributeGroups().values().forEach(attributes::check);
    schema.allElements().forEach(new ElementCheck(context)::check);

    ContentModels models = new ContentModels(context);
    ContentRestriction contentRestriction = new ContentRestriction(context, models);
    LocalTypeCheck localTypes = new LocalTypeCheck(context, models);
    ExtensionCheck extensions = new ExtensionCheck(context);
    RestrictionCheck restrictions = new RestrictionCheck(context, contentRestriction);
    for (TypeDefinition definition : schema.allTypes()) {
      if (definition instanceof ComplexTypeDefinition type) {
        int errors = diagnostics.errorCount();
        attributes.check(type);
        models.check(type);
        if (type.isIncomplete()) {
          continue;
        }
        if (type.derivationMethod() == Derivation.EXTENSION) {
          extensions.check(type);
        } else {
          restrictions.check(type);
        }
        if (diagnostics.errorCount() == errors) {
          localTypes.check(type);
        }
      }
    }
    schema.modelGroups().values().forEach(models::checkIfUnused);

    RedefinitionCheck redefinitions = new RedefinitionCheck(context, contentRestriction);
    schema.modelGroups().values().forEach(redefinitions::check);
    schema.attributeGroups().values().forEach(redefinitions::check);
  }
}
