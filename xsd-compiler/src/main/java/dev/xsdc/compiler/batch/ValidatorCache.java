package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.javac.JavacUnavailableException;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.IoErrors;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compiles schemas to classes, and keeps those in a folder. An entry is used only if it is
 * undamaged, and if the compiler, the options and the content of every file that went into it are
 * unchanged.
 */
public final class ValidatorCache {
  private static final String CLASS_NAME = "xsdc.generated.Validator";

  /** Beside the classes; no class can have this name. */
  private static final String WARNINGS = "/warnings";

  private static final String VERSION = "/version";

  /** A validator, and the version of XML Schema that it follows. */
  public record Loaded(CompiledSchema schema, XsdVersion version) {}

  private final @Nullable CacheFolder folder;
  private final Consumer<String> messages;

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
    return open(saved.isPresent() ? saved.get() : compile(recipe, key));
  }

  private SavedResult compile(Recipe recipe, String key) throws BrokenSchemaException {
    JavacUnavailableException.throwIfUnavailable();
    Compilation compilation = recipe.generate(CLASS_NAME);
    if (!compilation.succeeded()) {
      messages.accept(compilation.render());
      throw new BrokenSchemaException(compilation.remedy());
    }
    Map<String, byte[]> contents =
        new HashMap<>(InMemoryCompiler.compile(compilation.sources()).classFiles());
    contents.put(WARNINGS, compilation.render().getBytes(StandardCharsets.UTF_8));
    contents.put(VERSION, compilation.version().toString().getBytes(StandardCharsets.UTF_8));
    SavedResult result = new SavedResult(key, List.copyOf(compilation.dependencies()), contents);
    if (folder != null) {
      try {
        folder.keep(result);
      } catch (IOException e) {
        messages.accept(
            "xsdc: warning: the validator could not be cached: " + IoErrors.describe(e));
      }
    }
    return result;
  }

  private Loaded open(SavedResult result) {
    String warnings = result.text(WARNINGS);
    if (!warnings.isEmpty()) {
      messages.accept(warnings);
    }
    try {
      Class<?> validator = new CompiledClasses(result.contents()).load(CLASS_NAME);
      return new Loaded(
          (CompiledSchema) validator.getMethod("schema").invoke(null),
          XsdVersion.parse(result.text(VERSION)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated validator does not load", e);
    }
  }
}
