package dev.xsdc.compiler.batch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.SavedResult;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A schema so large that it is compiled on demand. */
class ValidatorCacheTest {
  private static final int TYPES = 100;

  @TempDir Path folder;

  private Recipe recipe(String child) throws IOException {
    String type =
        "<xs:element name='r#'><xs:complexType><xs:sequence><xs:element name='%s#'/></xs:sequence></xs:complexType></xs:element>"
            .formatted(child);
    Path schema =
        Files.writeString(
            folder.resolve("a.xsd"),
            IntStream.range(0, TYPES)
                .mapToObj(i -> type.replace("#", "" + i))
                .collect(
                    Collectors.joining(
                        "",
                        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>",
                        "</xs:schema>")));
    return new Recipe(List.of(SchemaInput.of(schema)), CompilerOptions.of(XsdVersion.V1_0));
  }

  private ValidatorCache cache() {
    return new ValidatorCache(folder.resolve("cache"), message -> assertThat(message).isEmpty());
  }

  private static boolean isValid(CompiledSchema schema, String document) {
    return schema.validate(document.getBytes(StandardCharsets.UTF_8)).isValid();
  }

  /** Leaves the entry as a run does that ends before the other classes are compiled. */
  private CacheFolder keepOnlyWhatR1Needs(Recipe recipe) throws Exception {
    try (ValidatorCache cache = cache()) {
      assertThat(isValid(cache.load(recipe).schema(), "<r1><e1/></r1>")).isTrue();
    }
    CacheFolder entries = new CacheFolder(folder.resolve("cache"));
    SavedResult saved = entries.find(recipe.key()).orElseThrow();
    saved.contents().keySet().removeIf(name -> name.matches(".*_R(?!1_)[0-9]+_Content"));
    entries.keep(saved);
    return entries;
  }

  private static long contentModels(CacheFolder entries, Recipe recipe) {
    return entries.find(recipe.key()).orElseThrow().contents().keySet().stream()
        .filter(name -> name.endsWith("_Content"))
        .count();
  }

  @Test
  void theFirstRunThatNeedsMoreCompletesTheEntry() throws Exception {
    Recipe recipe = recipe("e");
    CacheFolder entries = keepOnlyWhatR1Needs(recipe);

    try (ValidatorCache cache = cache()) {
      assertThat(isValid(cache.load(recipe).schema(), "<r1><e1/></r1>")).isTrue();
    }
    assertThat(contentModels(entries, recipe)).isEqualTo(1);

    try (ValidatorCache cache = cache()) {
      CompiledSchema schema = cache.load(recipe).schema();
      assertThat(isValid(schema, "<r7><e7/></r7>")).isTrue();
      assertThat(isValid(schema, "<r8/>")).isFalse();
    }
    assertThat(contentModels(entries, recipe)).isEqualTo(TYPES);
  }

  @Test
  void theClassesOfAnEditedSchemaAreNeverMixedIn() throws Exception {
    Recipe recipe = recipe("e");
    keepOnlyWhatR1Needs(recipe);

    try (ValidatorCache cache = cache()) {
      CompiledSchema schema = cache.load(recipe).schema();
      recipe("edited");

      assertThat(assertThrows(UncheckedIOException.class, () -> isValid(schema, "<r7><e7/></r7>")))
          .hasMessageThat()
          .contains("the schema has changed");
    }
  }
}
