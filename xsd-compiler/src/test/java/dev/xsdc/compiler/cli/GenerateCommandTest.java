package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  private Workspace workspace;

  @BeforeEach
  void createWorkspace(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
  }

  @Test
  void writesSourceAndAJarThatValidates() throws Exception {
    Workspace.Run run =
        workspace.xsdc(
            "generate --class a.Order --root n --out ~/src --jar ~/lib/order.jar ~/order.xsd");

    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(workspace.file("src/a/Order.java"))).contains("class Order");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {workspace.file("lib/order.jar").toUri().toURL()})) {
      assertThat(loader.findResource(ProviderSource.INDEX)).isNotNull();
      CompiledSchema schema =
          (CompiledSchema) loader.loadClass("a.Order").getMethod("schema").invoke(null);
      assertThat(schema.validate(workspace.file("good.xml")).isValid()).isTrue();
      assertThat(schema.validate(workspace.file("bad.xml")).isValid()).isFalse();
      assertThat(schema.validate(new StringReader("<any/>")).isValid()).isFalse();
    }
  }

  @Test
  void writesNothingForASchemaWithAnError() throws IOException {
    workspace.schema("types.xsd", "");

    Workspace.Run run =
        workspace.xsdc("generate --class Order --out ~/src --jar ~/order.jar ~/order.xsd");

    assertThat(run.status()).isEqualTo(1);
    assertThat(Files.exists(workspace.file("src"))).isFalse();
    assertThat(Files.exists(workspace.file("order.jar"))).isFalse();
  }

  @Test
  void removesARenamedClassButNoOtherValidator() throws IOException {
    workspace.schema("other.xsd", "<xs:element name='other'/>");
    workspace.xsdc("generate --class a.Old --out ~/src ~/order.xsd");
    workspace.xsdc("generate --class a.Other --out ~/src ~/other.xsd");
    workspace.xsdc("generate --class a.OnlyN --root n --out ~/src ~/order.xsd");

    Workspace.Run run = workspace.xsdc("generate --class b.New --out ~/src ~/order.xsd");

    assertThat(run.out()).contains("Removed a.Old");
    List<String> left = List.of(workspace.file("src/a").toFile().list());
    assertThat(left).containsAtLeast("Other.java", "OnlyN.java");
    assertThat(left.toString()).doesNotContain("Old");
    assertThat(Files.readAllLines(workspace.file("src/" + ProviderSource.INDEX)))
        .containsExactly("a.OnlyN__Provider", "a.Other__Provider", "b.New__Provider");
  }

  @Test
  void keepsAClassThatSomebodyWrote() throws IOException {
    workspace.write("src/Order.java", "class Order {}");

    assertThat(workspace.xsdc("generate --class Order --out ~/src ~/order.xsd").status())
        .isEqualTo(2);
    assertThat(workspace.file("src").toFile().list()).asList().containsExactly("Order.java");
    assertThat(Files.readString(workspace.file("src/Order.java"))).isEqualTo("class Order {}");
  }
}
