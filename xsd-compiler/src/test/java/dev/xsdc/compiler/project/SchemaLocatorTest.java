package dev.xsdc.compiler.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaLocatorTest {
  @TempDir Path folder;

  private Path jar(String name, String entry) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(
          "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>".getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  @Test
  void takesTheFirstDependencyThatHoldsTheFile() throws Exception {
    List<Path> classPath =
        List.of(
            Files.writeString(folder.resolve("bom.pom"), "<project/>"),
            jar("other.jar", "b.xsd"),
            jar("wow! it.jar", "x y/#a.xsd"),
            jar("late.jar", "x y/#a.xsd"));

    List<SchemaInput> found =
        new SchemaLocator(folder, classPath).findAll(List.of("classpath:/x y/#a.xsd"));

    assertThat(found.get(0).uri().toString()).endsWith("it.jar!/x%20y/%23a.xsd");
    assertThat(new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1)).check(found).diagnostics())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"a.xsd, there is no file a.xsd", "classpath:a.xsd, holds a.xsd", "'', is empty"})
  void saysWhatIsMissing(String location, String message) {
    SchemaLocator locator = new SchemaLocator(folder, List.of(folder));

    assertThat(assertThrows(BuildFailure.class, () -> locator.findAll(List.of(location))))
        .hasMessageThat()
        .contains(message);
  }
}
