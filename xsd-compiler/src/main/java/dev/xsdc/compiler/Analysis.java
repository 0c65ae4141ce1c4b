package dev.xsdc.compiler;

import dev.xsdc.compiler.check.Checker;
import dev.xsdc.compiler.compose.Composer;
import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.compose.EmptiedNamespaces;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.emit.ValidatorEmitter;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.build.ModelBuilder;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.plan.Planner;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.compiler.source.ImportedNamespaces;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Sources;
import dev.xsdc.compiler.xpath.XPathCompiler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schema on its way through the stages before code generation, under one set of options. */
final class Analysis {
  /** What code generation needs. */
  private record Planned(SchemaPlan plan, Datatypes datatypes, XPathCompiler xpath) {}

  private final CompilerOptions options;
  private final ImportedNamespaces imported;
  private final Diagnostics diagnostics;
  private final @Nullable Schema schema;
  private @Nullable Planned planned;
  private boolean finished;

  /** Goes as far as the components. */
  Analysis(
      List<SchemaInput> inputs,
      CompilerOptions options,
      SchemaResolver resolver,
      Sources read,
      ImportedNamespaces imported) {
    this.imported = imported;
    this.options = options;
    diagnostics = new Diagnostics(options.lenient());
    SchemaReader reader = new SchemaReader(options, resolver, read, imported, diagnostics);
    Definitions definitions = Composer.compose(inputs, reader, options, diagnostics);
    schema = definitions == null ? null : ModelBuilder.build(definitions, options, diagnostics);
  }

  /** Runs the remaining stages, unless that has been done, and returns this. */
  Analysis finish() {
    if (!finished && schema != null) {
      planned = checkAndPlan(schema, options, diagnostics);
    }
    finished = true;
    return this;
  }

  private static @Nullable Planned checkAndPlan(
      Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    Datatypes datatypes = new Datatypes(schema, options, diagnostics);
    Checker.check(schema, datatypes, options, diagnostics);
    XPathCompiler xpath = new XPathCompiler(schema, options, diagnostics);
    xpath.checkAll();
    if (!diagnostics.hasErrors()) {
      new AssertionFacetCheck(datatypes, xpath, options, diagnostics).check(schema);
    }
    return diagnostics.hasErrors()
        ? null
        : new Planned(Planner.plan(schema, options, diagnostics), datatypes, xpath);
  }

  CompilerOptions options() {
    return options;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  @Nullable Schema schema() {
    return schema;
  }

  /** Whether the errors might come from a later location of a namespace. */
  boolean mayFailForAnEdition() {
    return diagnostics.hasErrors() && imported.haveSeveralLocations();
  }

  List<Diagnostic> errors() {
    return diagnostics.all().stream().filter(Diagnostic::isError).toList();
  }

  /** The first warning that {@code vc:} attributes leave a namespace without components. */
  Optional<Diagnostic> emptiedNamespace() {
    return diagnostics.all().stream()
        .filter(diagnostic -> diagnostic.code().equals(EmptiedNamespaces.CODE))
        .findFirst();
  }

  /** Whether this version suits the schema: there is no error, and no namespace is emptied. */
  boolean fitsVersion() {
    return !diagnostics.hasErrors() && emptiedNamespace().isEmpty();
  }

  /** The source of the validator; none after an error. */
  Map<String, String> generate(String className, SourceForm form) {
    return planned == null || diagnostics.hasErrors()
        ? Map.of()
        : ValidatorEmitter.emit(
            planned.plan(), planned.datatypes(), planned.xpath(), className, form);
  }
}
