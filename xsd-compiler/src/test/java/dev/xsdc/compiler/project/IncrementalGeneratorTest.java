package dev.xsdc.compiler.project;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.Recipe;
import dev.xsdc.compiler.output.ValidatorName;
import dev.xsdc.compiler.report.Tool;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalGeneratorTest {
  private static final ValidatorName A = new ValidatorName("p.A");
  private static final ValidatorName B = new ValidatorName("p.B");
  private static final String PART = "<xs:element name='a' type='xs:int'/>";

  @TempDir Path folder;
  private final List<String> markers = new ArrayList<>();
  private Recipe recipe;
  private Path state;
  private Path sources;
  private final List<String> warnings = new ArrayList<>();
  private String failure;

  @BeforeEach
  void writeSchema() throws IOException {
    Schemas.write(folder.resolve("part.xsd"), PART);
    Path main =
        Schemas.write(folder.resolve("main.xsd"), "<xs:include schemaLocation='part.xsd'/>");
    recipe = new Recipe(List.of(SchemaInput.of(main)), CompilerOptions.of(XsdVersion.V1_1));
    state = folder.resolve("state");
    sources = folder.resolve("sources");
  }

  /** Keeps the errors as an IDE keeps its markers. */
  private final class Log implements BuildLog {
    @Override
    public Tool tool() {
      return Tool.MAVEN;
    }

    @Override
    public void info(String line) {}

    @Override
    public void warn(String line) {
      warnings.add(line);
    }

    @Override
    public void error(String line) {}

    @Override
    public void report(Compilation compilation) {
      BuildLog.super.report(compilation);
      compilation.diagnostics().stream()
          .map(Diagnostic::location)
          .forEach(place -> markers.add(place.fileName() + ":" + place.line()));
    }

    @Override
    public void forget(Collection<Dependency> read) {
      for (Dependency file : read) {
        markers.removeIf(marker -> marker.startsWith(Path.of(file.uri()).getFileName() + ":"));
      }
    }
  }

  /** Returns whether the build changed the sources. */
  private boolean build(ValidatorName name, String execution, String... others) throws IOException {
    IncrementalGenerator generator =
        new IncrementalGenerator(
            new IncrementalGenerator.Folders(
                state, sources, folder.resolve("resources"), folder.resolve("classes")),
            new IncrementalGenerator.Execution(execution, Set.of(others)),
            new Log());
    warnings.clear();
    failure = "";
    try {
      generator.generate(Map.of(name, recipe));
    } catch (BuildFailure e) {
      failure = e.getMessage();
    }
    return generator.changedSources();
  }

  private boolean build() throws IOException {
    return build(A, "default");
  }

  private boolean exists(String path) {
    return Files.exists(folder.resolve(path));
  }

  @Test
  void regeneratesOnlyAfterAChange() throws IOException {
    assertThat(build()).isTrue();
    assertThat(build()).isFalse();

    Schemas.write(folder.resolve("part.xsd"), PART.replace("int", "date"));
    assertThat(build()).isTrue();

    recipe = new Recipe(recipe.schemas(), recipe.options().withLenient(true));
    assertThat(build()).isTrue();
    assertThat(build()).isFalse();
  }

  @Test
  void repeatsItsWarningsWhileTheValidatorIsUpToDate() throws IOException {
    Schemas.write(
        folder.resolve("part.xsd"), "<xs:import namespace='u' schemaLocation='gone.xsd'/>");
    build();
    List<String> first = List.copyOf(warnings);

    assertThat(build()).isFalse();
    assertThat(first.get(0)).contains("gone.xsd");
    assertThat(warnings).isEqualTo(first);
  }

  @Test
  void restoresOutputThatWasDeletedOrCutShort() throws IOException {
    build();
    Path source = sources.resolve("p/A.java");
    String whole = Files.readString(source);

    Files.delete(source);
    build();
    assertThat(Files.readString(source)).isEqualTo(whole);

    Files.writeString(source, whole.substring(0, whole.length() / 2));
    build();
    assertThat(Files.readString(source)).isEqualTo(whole);
  }

  @Test
  void regeneratesIfItsRecordIsDamaged() throws IOException {
    build();
    Files.writeString(folder.resolve("state/p.A.generated"), "rubbish");

    assertThat(build()).isTrue();
  }

  @Test
  void removesWhatItGeneratedAndNothingElse() throws IOException {
    build();
    Files.writeString(sources.resolve("p/A_999.java"), "class A_999 {}");
    Files.createDirectories(folder.resolve("classes/p"));
    for (String name : List.of("A", "A$Inner", "A_999", "Also")) {
      Files.createFile(folder.resolve("classes/p/" + name + ".class"));
    }

    build(B, "default");

    assertThat(exists("sources/p/A.java")).isFalse();
    assertThat(exists("sources/p/A_999.java")).isTrue();
    assertThat(folder.resolve("classes/p").toFile().list())
        .asList()
        .containsExactly("A_999.class", "Also.class");
  }

  @Test
  void leavesTheValidatorsOfAnotherExecutionUntilThatIsGone() throws IOException {
    build(A, "first", "second");
    build(B, "second", "first");
    assertThat(exists("sources/p/A.java")).isTrue();

    build(B, "second");
    assertThat(exists("sources/p/A.java")).isFalse();
  }

  @Test
  void followsAChangeOfSourceRoot() throws IOException {
    build();
    sources = folder.resolve("moved");
    build();

    assertThat(folder.resolve("sources/p").toFile().list()).isEmpty();
    assertThat(exists("moved/p/A.java")).isTrue();
  }

  @Test
  void aCopyOfTheProjectKeepsToItsOwnFiles() throws IOException {
    build();
    state = Files.createDirectories(folder.resolve("copy/state"));
    sources = folder.resolve("copy/sources");
    Files.copy(folder.resolve("state/p.A.generated"), state.resolve("p.A.generated"));

    build();

    assertThat(exists("sources/p/A.java")).isTrue();
    assertThat(exists("copy/sources/p/A.java")).isTrue();
  }

  @Test
  void marksAnErrorOnceAndOnlyUntilItIsMended() throws IOException {
    Schemas.write(folder.resolve("part.xsd"), PART.replace("int", "none"));
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(build()).isFalse();
      assertThat(failure).contains("above: p.A");
      assertThat(markers).containsExactly("part.xsd:2");
    }

    Schemas.write(folder.resolve("part.xsd"), PART);
    assertThat(build()).isTrue();
    assertThat(markers).isEmpty();
  }
}
