package dev.xsdc.compiler.check;

import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;

/** Checks a schema against the constraints on its components. */
public final class Checker {
  private Checker() {}

  /** Reports every broken constraint to {@code diagnostics}. */
  public static void check(
      Schema schema, Datatypes datatypes, CompilerOptions options, Diagnostics diagnostics) {
    datatypes.check();
    Diagnostics found = checkStructures(schema, datatypes, options);
    // XSD 1.1 is the default, and has tightened a few rules that published schemas rely on.
    boolean validAs10 =
        found.hasErrors()
            && options.xsd11()
            && found.all().stream().noneMatch(fault -> fault.code().equals(SchemaLimit.CODE))
            && OlderVersion.canExpress(schema)
            && !checkStructures(OlderVersion.of(schema), datatypes, OlderVersion.of(options))
                .hasErrors();
    for (Diagnostic fault : found.all()) {
      Diagnostic.Note[] notes = fault.notes().toArray(Diagnostic.Note[]::new);
      if (fault.isError()) {
        String hint = validAs10 ? "; XSD 1.0 allows it (--xsd-version 1.0)" : "";
        diagnostics.error(fault.location(), fault.code(), fault.message() + hint, notes);
      } else {
        diagnostics.warning(fault.location(), fault.code(), fault.message(), notes);
      }
    }
  }

  private static Diagnostics checkStructures(
      Schema schema, Datatypes datatypes, CompilerOptions options) {
    Diagnostics diagnostics = new Diagnostics(options.lenient());
    Values values = new Values(datatypes, options.version());
    Context context = new Context(schema, options, diagnostics, values);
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
    return diagnostics;
  }
}
