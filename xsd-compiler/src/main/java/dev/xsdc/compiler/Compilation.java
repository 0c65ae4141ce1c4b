package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.Remedy;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.Sources;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcome of checking a schema, or of generating its validator. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final XsdVersion version;
  private final Sources read;
  private final @Nullable Schema schema;
  private final Map<String, String> sources;
  private Supplier<Optional<Remedy>> remedy;

  Compilation(
      List<Diagnostic> diagnostics,
      XsdVersion version,
      Sources read,
      @Nullable Schema schema,
      Map<String, String> sources,
      Supplier<Optional<Remedy>> remedy) {
    this.diagnostics = List.copyOf(diagnostics);
    this.version = version;
    this.remedy = remedy;
    this.read = read;
    this.schema = schema;
    this.sources = Collections.unmodifiableMap(sources);
  }

  /** Whether there was no error. There may have been warnings. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  /** The version that the schema was compiled by: never {@link XsdVersion#AUTO}. */
  public XsdVersion version() {
    return version;
  }

  /**
   * The one setting that would make this schema compile, if it was refused and there is one. The
   * first call may check the schema again under other settings.
   */
  public synchronized Optional<Remedy> remedy() {
    Optional<Remedy> found = remedy.get();
    remedy = () -> found;
    return found;
  }

  /** The note on the version if there is one, then the errors and warnings by file and position. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** All errors and warnings as javac would print them; "" if there are none. */
  public String render() {
    return diagnostics.stream().map(this::render).collect(Collectors.joining());
  }

  /** One diagnostic with its source line, caret and notes. Each line ends in a line feed. */
  public String render(Diagnostic diagnostic) {
    return new DiagnosticRenderer(read::line).render(diagnostic);
  }

  /** Every file and jar entry that the outcome depends on, those that were not found included. */
  public List<Dependency> dependencies() {
    return read.dependencies();
  }

  /**
   * The generated Java, by paths such as {@code com/acme/Invoice.java}. It is empty after an error,
   * and after a mere check.
   */
  public Map<String, String> sources() {
    return sources;
  }

  /**
   * The components of the schema.
   *
   * @throws IllegalStateException if there was an error
   */
  public Schema schema() {
    if (schema == null || !succeeded()) {
      throw new IllegalStateException("the schema has errors:\n" + render());
    }
    return schema;
  }
}
