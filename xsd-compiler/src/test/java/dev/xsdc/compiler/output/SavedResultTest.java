package dev.xsdc.compiler.output;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.Dependency;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedResultTest {
  @TempDir Path folder;
  private Path schema;
  private Path file;

  private void save() throws IOException {
    schema = Files.writeString(folder.resolve("a.xsd"), "one");
    file = folder.resolve("deep/result");
    new SavedResult(
            "key",
            List.of(Dependency.of(schema.toUri(), Files.readAllBytes(schema))),
            Map.of("note", "kept".getBytes(StandardCharsets.UTF_8)))
        .write(file);
  }

  @Test
  void holdsUntilTheKeyOrAFileChanges() throws IOException {
    save();
    SavedResult result = SavedResult.read(file).orElseThrow();

    assertThat(result.text("note")).isEqualTo("kept");
    assertThat(result.isCurrent("key")).isTrue();
    assertThat(result.isCurrent("other")).isFalse();
    Files.writeString(schema, "two");
    assertThat(result.isCurrent("key")).isFalse();
  }

  @Test
  void noticesDamageAnywhere() throws IOException {
    save();
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 1;
      assertThat(SavedResult.read(Files.write(file, flipped))).isEmpty();
      assertThat(SavedResult.read(Files.write(file, Arrays.copyOf(whole, i)))).isEmpty();
    }
  }

  @Test
  void everyOptionChangesTheKey() {
    List<SchemaInput> schemas = List.of(SchemaInput.of(Path.of("a.xsd")));
    CompilerOptions plain = CompilerOptions.of(XsdVersion.V1_1);

    assertThat(
            Stream.of(
                    plain,
                    CompilerOptions.of(XsdVersion.V1_0),
                    plain.withLenient(true),
                    plain.withCatalogs(List.of(URI.create("file:/catalog.xml"))),
                    plain.withRoots(List.of(new QName("a"))),
                    plain.withLimits(Map.of(SchemaLimit.NESTING, 7)))
                .map(options -> new Recipe(schemas, options).key())
                .toList())
        .containsNoDuplicates();
    assertThat(new Recipe(schemas, plain).key()).isEqualTo(new Recipe(schemas, plain).key());
  }
}
