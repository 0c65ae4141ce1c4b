package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.Sources;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcome of checking a schema, or of generating its validator. */
public final class Compilation {
  private final List<Diagnostic> diagnostics;
  private final Sources read;
  private final @Nullable Schema schema;
  private final Map<String, String> sources;

  Compilation(
      List<Diagnostic> diagnostics,
      Sources read,
      @Nullable Schema schema,
      Map<String, String> sources) {
    this.diagnostics = diagnostics;
    this.read = read;
    this.schema = schema;
    this.sources = Collections.unmodifiableMap(sources);
  }

  /** Whether there was no error. There may have been warnings. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  /** The errors and warnings, by file and then by position. */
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
