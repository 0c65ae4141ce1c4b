package dev.xsdc.compiler.project;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.spi.SchemaTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedCodeNeedsTest {
  @TempDir Path folder;

  /** A jar that says of itself what a runtime of this version and format would. */
  private List<Path> runtime(String version, int format) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("SchemaTables.java"),
            "package dev.xsdc.runtime.spi; public class SchemaTables { public static final int FORMAT = "
                + format
                + "; }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    Path jar = folder.resolve(version + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("dev/xsdc/runtime/spi/SchemaTables.class"));
      Files.copy(folder.resolve("SchemaTables.class"), out);
    }
    return List.of(jar);
  }

  private static void check(List<Path> classPath) throws IOException, BuildFailure {
    GeneratedCodeNeeds.checkRuntime(classPath, "2.0", "DEPENDENCY");
  }

  @Test
  void anOlderRuntimeFailsWithBothVersions() throws IOException {
    List<Path> older = runtime("1.9", SchemaTables.FORMAT - 1);

    assertThat(assertThrows(BuildFailure.class, () -> check(older)))
        .hasMessageThat()
        .matches("(?s)xsdc 2.0 .* xsd-runtime 1.9,.*DEPENDENCY");
  }

  @Test
  void theSameFormatOrALaterOneWillDo() throws IOException {
    List<Path> same = runtime("1.9", SchemaTables.FORMAT);
    List<Path> later = runtime("3.0", SchemaTables.FORMAT + 1);

    assertDoesNotThrow(() -> check(same));
    assertDoesNotThrow(() -> check(later));
  }

  @Test
  void aMissingRuntimeFailsWithTheDependency() {
    assertThat(assertThrows(BuildFailure.class, () -> check(List.of(folder))))
        .hasMessageThat()
        .endsWith("DEPENDENCY");
  }
}
