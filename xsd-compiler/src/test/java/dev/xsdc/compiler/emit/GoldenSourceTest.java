package dev.xsdc.compiler.emit;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.validation.Validators;
import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps generated code under review. Run with {@code -Dgolden.update} to accept a change. */
class GoldenSourceTest {
  private static final Path GOLDEN = Path.of("src/test/resources/dev/xsdc/compiler/emit/golden");

  private static Map<String, String> sources(String name) {
    Compilation compilation =
        new SchemaCompiler(Validators.XSD_11)
            .generate(List.of(SchemaInput.of(GOLDEN.resolve(name + ".xsd"))), "com.acme.Golden");
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation.sources();
  }

  @ParameterizedTest
  @ValueSource(strings = {"order", "route", "invoice"})
  void theSourceIsAsReviewed(String name) throws IOException {
    String source = String.join("\n", sources(name).values());
    Path golden = GOLDEN.resolve(name + ".java.txt");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(golden, source);
    }
    assertThat(source).isEqualTo(Files.readString(golden));
  }

  @ParameterizedTest
  @ValueSource(strings = {"order", "route", "invoice"})
  void theSourceCompilesWithoutWarnings(String name) {
    CompilationSubject.assertThat(
            Compiler.javac()
                .withOptions("-Xlint:all,-path,-processing", "-proc:none")
                .withClasspath(List.of(runtime()))
                .compile(
                    sources(name).entrySet().stream()
                        .map(
                            file ->
                                JavaFileObjects.forSourceString(
                                    className(file.getKey()), file.getValue()))
                        .toList()))
        .succeededWithoutWarnings();
  }

  private static File runtime() {
    return new File(
        URI.create(
            CompiledSchema.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static String className(String path) {
    return path.replace(".java", "").replace('/', '.');
  }
}
