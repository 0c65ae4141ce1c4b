package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import dev.xsdc.compiler.source.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
    return LargeStack.call(() -> compile(inputs, null, SourceForm.READABLE));
  }

  /**
   * Checks the schema that the documents make together, and generates its validator.
   *
   * @param className the qualified name of the entry class
   */
  public Compilation generate(List<SchemaInput> inputs, String className) {
    return generate(inputs, className, SourceForm.READABLE);
  }

  /** The same, with source in the given form. */
  public Compilation generate(List<SchemaInput> inputs, String className, SourceForm form) {
    return LargeStack.call(() -> compile(inputs, className, form));
  }

  private Compilation compile(
      List<SchemaInput> inputs, @Nullable String className, SourceForm form) {
    Sources read = new Sources();
    Attempts attempts = new Attempts(inputs, resolver, read);
    Attempts.Choice choice = attempts.choose(options);
    Analysis analysis = choice.analysis();
    Map<String, String> sources = className == null ? Map.of() : analysis.generate(className, form);
    Diagnostics found = analysis.diagnostics();
    List<Diagnostic> diagnostics = new ArrayList<>(sorted(found.all()));
    if (choice.note() != null) {
      diagnostics.add(0, choice.note());
    }
    XsdVersion version = analysis.options().version();
    Supplier<Optional<Remedy>> remedy =
        found.hasErrors()
            ? () ->
                LargeStack.call(() -> Optional.ofNullable(attempts.remedy(options, found, version)))
            : Optional::empty;
    return new Compilation(diagnostics, version, read, analysis.schema(), sources, remedy);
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
