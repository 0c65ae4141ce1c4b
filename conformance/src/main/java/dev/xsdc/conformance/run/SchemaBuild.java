package dev.xsdc.conformance.run;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A schema on its way through the compiler and javac. It keeps a crash for those who ask. */
public final class SchemaBuild {
  private static final AtomicInteger NEXT_NUMBER = new AtomicInteger();

  private final String className = "generated.s" + NEXT_NUMBER.incrementAndGet() + ".Validator";
  private Verdict verdict = Verdict.VALID;
  private List<URI> documents = List.of();
  private @Nullable NoVerdictException crash;
  private JavacBatch.@Nullable Unit unit;

  private SchemaBuild() {}

  /** Checks the schema, and generates nothing. */
  public static SchemaBuild check(List<Path> files, CompilerOptions options) {
    return new SchemaBuild().read(files, options, null);
  }

  /** Generates the schema's validator, and adds it to the batch. */
  public static SchemaBuild generate(List<Path> files, CompilerOptions options, JavacBatch javac) {
    return new SchemaBuild().read(files, options, javac);
  }

  /** The same for a schema that is no file. */
  public static SchemaBuild generate(SchemaInput input, CompilerOptions options, JavacBatch javac) {
    return new SchemaBuild().run(List.of(input), options, javac);
  }

  private SchemaBuild read(List<Path> files, CompilerOptions options, @Nullable JavacBatch javac) {
    for (Path file : files) {
      if (!Files.isReadable(file)) {
        crash = new NoVerdictException("cannot read " + file);
        return this;
      }
    }
    return run(files.stream().map(SchemaInput::of).toList(), options, javac);
  }

  private SchemaBuild run(
      List<SchemaInput> inputs, CompilerOptions options, @Nullable JavacBatch javac) {
    SchemaCompiler compiler = new SchemaCompiler(options);
    try {
      Compilation compilation =
          Workers.guarded(
              () -> javac == null ? compiler.check(inputs) : compiler.generate(inputs, className));
      verdict = Verdict.of(compilation);
      documents = compilation.dependencies().stream().map(Dependency::uri).toList();
      if (javac != null && verdict.isValid()) {
        unit = javac.add(compilation.sources());
      }
    } catch (NoVerdictException e) {
      crash = e;
    }
    return this;
  }

  /** The addresses at which the compiler looked for the schema's documents. */
  public List<URI> documents() {
    return documents;
  }

  /** The verdict on the schema. If code was generated, it must also load. */
  public Verdict verdict() throws NoVerdictException {
    if (crash != null) {
      throw crash;
    }
    if (unit != null) {
      validator();
    }
    return verdict;
  }

  /** The generated validator of a valid schema. */
  public CompiledSchema validator() throws NoVerdictException {
    if (unit == null) {
      throw crash != null ? crash : new NoVerdictException("the schema is " + verdict);
    }
    Class<?> entry = unit.load(className);
    return Workers.guarded(() -> (CompiledSchema) entry.getMethod("schema").invoke(null));
  }
}
