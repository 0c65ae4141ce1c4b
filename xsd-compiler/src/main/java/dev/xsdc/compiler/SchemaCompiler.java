package dev.xsdc.compiler;

import dev.xsdc.compiler.check.Checker;
import dev.xsdc.compiler.compose.Composer;
import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.emit.ValidatorEmitter;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.build.ModelBuilder;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.plan.Planner;
import dev.xsdc.compiler.plan.SchemaPlan;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Sources;
import dev.xsdc.compiler.xpath.XPathCompiler;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles schema documents. It holds no state, so threads may share it. */
public final class SchemaCompiler {
  private final CompilerOptions options;
  private final SchemaResolver resolver;

  public SchemaCompiler(CompilerOptions options) {
    this(options, SchemaResolver.NONE);
  }

  public SchemaCompiler(CompilerOptions options, SchemaResolver resolver) {
    this.options = options;
    this.resolver = resolver;
  }

  /** Reports every error that {@link #generate} would, in the schema that the documents make. */
  public Compilation check(List<SchemaInput> inputs) {
    return LargeStack.call(() -> compile(inputs, null));
  }

  /**
   * Checks the schema that the documents make together, and generates its validator.
   *
   * @param className the qualified name of the entry class
   */
  public Compilation generate(List<SchemaInput> inputs, String className) {
    return LargeStack.call(() -> compile(inputs, className));
  }

  private Compilation compile(List<SchemaInput> inputs, @Nullable String className) {
    Diagnostics diagnostics = new Diagnostics(options.lenient());
    Sources read = new Sources();
    SchemaReader reader = new SchemaReader(options, resolver, read, diagnostics);
    Definitions definitions = Composer.compose(inputs, reader, options, diagnostics);
    Schema schema =
        definitions == null ? null : ModelBuilder.build(definitions, options, diagnostics);
    Map<String, String> sources =
        schema == null ? Map.of() : translate(schema, className, diagnostics);
    return new Compilation(sorted(diagnostics.all()), read, schema, sources);
  }

  private Map<String, String> translate(
      Schema schema, @Nullable String className, Diagnostics diagnostics) {
    Datatypes datatypes = new Datatypes(schema, options, diagnostics);
    Checker.check(schema, datatypes, options, diagnostics);
    XPathCompiler xpath = new XPathCompiler(schema, options, diagnostics);
    xpath.checkAll();
    if (diagnostics.hasErrors()) {
      return Map.of();
    }
    SchemaPlan plan = Planner.plan(schema, options, diagnostics);
    return className == null || diagnostics.hasErrors()
        ? Map.of()
        : ValidatorEmitter.emit(plan, datatypes, xpath, className);
  }

  /** Files keep the order in which they were first mentioned. */
  private static List<Diagnostic> sorted(List<Diagnostic> diagnostics) {
    Map<String, Integer> files = new HashMap<>();
    diagnostics.forEach(
        diagnostic -> files.putIfAbsent(diagnostic.location().file(), files.size()));
    Comparator<Location> byPosition =
        Comparator.<Location>comparingInt(location -> files.getOrDefault(location.file(), 0))
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    return diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::location, byPosition))
        .toList();
  }
}
