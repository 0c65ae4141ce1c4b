package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.javac.ClassFiles;
import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles schemas to classes, and keeps those in a folder. An entry is used only if it is
 * undamaged, and if the compiler, the options and the content of every file that went into it are
 * unchanged.
 *
 * <p>A large schema is compiled only as far as the documents need it, and kept so far. The first
 * later run that needs more completes the entry.
 */
public final class ValidatorCache implements AutoCloseable {
  private static final String CLASS_NAME = "xsdc.generated.Validator";

  /** Beside the classes; no class can have this name. */
  private static final String WARNINGS = "/warnings";

  private static final String VERSION = "/version";

  /** A validator, and the version of XML Schema that it follows. */
  public record Loaded(CompiledSchema schema, XsdVersion version) {}

  /** A validator in use: its entry as found, or without classes if it is new; and its classes. */
  private record Entry(SavedResult result, ClassFiles classes) {}

  private final @Nullable CacheFolder folder;
  private final Consumer<String> messages;
  private final List<Entry> entries = new ArrayList<>();

  /**
   * Creates a cache.
   *
   * @param folder where to keep validators; null to keep none
   * @param messages takes the errors and warnings of each schema, as text of several lines
   */
  public ValidatorCache(@Nullable Path folder, Consumer<String> messages) {
    this.folder = folder == null ? null : new CacheFolder(folder);
    this.messages = messages;
  }

  public Loaded load(Recipe recipe) throws BrokenSchemaException {
    String key = recipe.key();
    Optional<SavedResult> saved = folder == null ? Optional.empty() : folder.find(key);
    Entry entry = saved.isPresent() ? found(saved.get(), recipe) : compile(recipe, key);
    synchronized (entries) {
      entries.add(entry);
    }
    return open(entry.result(), entry.classes());
  }

  private static Entry found(SavedResult saved, Recipe recipe) {
    Supplier<ClassFiles> again =
        () -> {
          Compilation compilation = generate(recipe);
          // Classes of two different schemas would give wrong verdicts together.
          if (!compilation.dependencies().equals(saved.dependencies())) {
            throw new UncheckedIOException(
                new IOException("the schema has changed during this run; run it again"));
          }
          return InMemoryCompiler.compileOnDemand(compilation.sources());
        };
    return new Entry(saved, new PartlyCachedClasses(saved.contents(), CLASS_NAME, again));
  }

  private Entry compile(Recipe recipe, String key) throws BrokenSchemaException {
    Compilation compilation = generate(recipe);
    if (!compilation.succeeded()) {
      messages.accept(compilation.render());
      throw new BrokenSchemaException(compilation.remedy());
    }
    Map<String, byte[]> contents =
        Map.of(
            WARNINGS, compilation.render().getBytes(StandardCharsets.UTF_8),
            VERSION, compilation.version().toString().getBytes(StandardCharsets.UTF_8));
    return new Entry(
        new SavedResult(key, List.copyOf(compilation.dependencies()), contents),
        InMemoryCompiler.compileOnDemand(compilation.sources()));
  }

  private static Compilation generate(Recipe recipe) {
    JavacUnavailableException.throwIfUnavailable();
    return recipe.generate(CLASS_NAME, SourceForm.ON_DEMAND);
  }

  /** Keeps what has been compiled. Call it when the documents have been validated. */
  @Override
  public void close() {
    synchronized (entries) {
      for (Entry entry : entries) {
        if (!(entry.classes() instanceof PartlyCachedClasses cached)) {
          keep(entry.result(), entry.classes().soFar());
        } else if (cached.hasMissed()) {
          keep(entry.result(), cached.all());
        }
      }
      entries.clear();
    }
  }

  private void keep(SavedResult result, Map<String, byte[]> classes) {
    if (folder == null) {
      return;
    }
    Map<String, byte[]> contents = new HashMap<>(result.contents());
    contents.putAll(classes);
    try {
      folder.keep(new SavedResult(result.key(), result.dependencies(), contents));
    } catch (IOException e) {
      messages.accept("xsdc: warning: the validator could not be cached: " + IoErrors.describe(e));
    }
  }

  private Loaded open(SavedResult result, ClassFiles classes) {
    String warnings = result.text(WARNINGS);
    if (!warnings.isEmpty()) {
      messages.accept(warnings);
    }
    try {
      Class<?> validator = new CompiledClasses(classes).load(CLASS_NAME);
      return new Loaded(
          (CompiledSchema) validator.getMethod("schema").invoke(null),
          XsdVersion.parse(result.text(VERSION)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated validator does not load", e);
    }
  }
}
