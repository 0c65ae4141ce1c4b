package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.jaxp.Xsd11SchemaFactory;
import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jars as a user gets them. */
class PackagingIT {
  private static final String XSDC_JAR = Path.of("target/xsdc.jar").toAbsolutePath().toString();

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void createWorkspace() throws IOException {
    workspace = new Workspace(folder);
  }

  private Process start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("XSDC_CACHE", workspace.file("cache").toString());
    return builder.start();
  }

  private static String output(Process process, int status) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s", output).that(process.waitFor()).isEqualTo(status);
    return output;
  }

  @Test
  void aSecondRunNeedsNoCompiler() throws Exception {
    Process withoutJavac =
        start(
            "--limit-modules",
            "java.xml",
            "-jar",
            XSDC_JAR,
            "validate",
            "-s",
            "order.xsd",
            "bad.xml");
    assertThat(output(withoutJavac, 2)).contains("needs a Java compiler");

    String first = output(start("-jar", XSDC_JAR, "validate", "-s", "order.xsd", "bad.xml"), 1);
    Process second =
        start(
            "--limit-modules",
            "java.xml",
            "-jar",
            XSDC_JAR,
            "validate",
            "-s",
            "order.xsd",
            "bad.xml");

    assertThat(first).startsWith("bad.xml:2:");
    assertThat(output(second, 1)).isEqualTo(first);
  }

  @Test
  void twoProcessesThatWriteOneValidatorLeaveOneOfThemWhole() throws Exception {
    workspace.schema("other.xsd", "<xs:element name='other' type='xs:date'/>");
    List<Process> rivals = new ArrayList<>();
    for (String schema : List.of("order", "other")) {
      workspace.xsdc("generate -c V -o ~/" + schema + " ~/" + schema + ".xsd");
    }
    for (String schema : List.of("order", "other")) {
      rivals.add(start("-jar", XSDC_JAR, "generate", "-c", "V", "-o", "shared", schema + ".xsd"));
    }
    for (Process rival : rivals) {
      output(rival, 0);
    }

    assertThat(contents("shared")).isAnyOf(contents("order"), contents("other"));
  }

  private Map<String, String> contents(String name) throws IOException {
    Map<String, String> contents = new HashMap<>();
    for (File file : workspace.file(name).toFile().listFiles()) {
      if (file.getName().endsWith(".java")) {
        contents.put(file.getName(), Files.readString(file.toPath()));
      }
    }
    return contents;
  }

  private static Path runtimeJar() throws Exception {
    return Path.of(
        CompiledSchema.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void theRuntimeIsSmall() throws Exception {
    assertThat(Files.size(runtimeJar())).isLessThan(750_000);
  }

  @Test
  void aValidatorRunsOnTheRuntimeModuleWithOnlyJavaXml() throws Exception {
    workspace.write(
        "App.java",
        """
        public class App {
          public static void main(String[] args) throws Exception {
            System.out.print(V.schema().validate(java.nio.file.Path.of(args[0])));
          }
        }
        """);
    String runtime = runtimeJar().toString();
    output(start("-jar", XSDC_JAR, "generate", "-c", "V", "--jar", "v.jar", "order.xsd"), 0);
    output(
        start(
            "com.sun.tools.javac.Main", "-cp", "v.jar" + File.pathSeparator + runtime, "App.java"),
        0);

    Process app =
        start(
            "-p",
            runtime,
            "--limit-modules",
            "dev.xsdc.runtime",
            "--add-modules",
            "dev.xsdc.runtime",
            "-cp",
            "v.jar" + File.pathSeparator + ".",
            "App",
            "bad.xml");

    assertThat(output(app, 0)).contains("[cvc-maxInclusive-valid]");
  }

  @Test
  void theJarReplacesNoneOfTheXmlFactoriesOfTheJdk() throws IOException {
    try (JarFile jar = new JarFile(XSDC_JAR)) {
      List<JarEntry> services =
          jar.stream().filter(entry -> entry.getName().matches("META-INF/services/.+")).toList();

      assertThat(services).hasSize(1);
      assertThat(
              new String(jar.getInputStream(services.get(0)).readAllBytes(), StandardCharsets.UTF_8)
                  .strip())
          .isEqualTo(Xsd11SchemaFactory.class.getName());
    }
  }
}
