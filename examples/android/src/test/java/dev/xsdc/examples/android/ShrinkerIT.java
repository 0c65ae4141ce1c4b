package dev.xsdc.examples.android;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.android.tools.r8.R8;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shrinks and renames the application with R8, by the rules in the runtime's jar. */
class ShrinkerIT {
  private static final String KEEP_MAIN =
      "-keep class " + Outbox.class.getName() + " { public static void main(java.lang.String[]); }";

  @TempDir static Path folder;
  private static List<Path> shrunk;

  @BeforeAll
  static void shrink() throws Exception {
    shrunk = List.of(r8("classes.jar", "--classfile"));
  }

  @Test
  void convertsToDex() throws Exception {
    try (ZipFile app = new ZipFile(r8("app.zip", "--dex", "--min-api", "34").toFile())) {
      assertThat(app.getEntry("classes.dex")).isNotNull();
    }
  }

  @Test
  void theRulesLeaveTheRuntimeToBeRenamed() throws Exception {
    try (ZipFile app = new ZipFile(shrunk.get(0).toFile())) {
      assertThat(app.getEntry("dev/xsdc/runtime/ValidationError.class")).isNotNull();
      assertThat(app.getEntry("dev/xsdc/runtime/spi/SchemaTables.class")).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "order, ../orders/samples/good.xml, valid",
    "order, ../orders/samples/bad.xml, [cvc-minInclusive-valid]",
    "timetable, ../timetable/samples/good.xml, valid",
    "timetable, ../timetable/samples/bad.xml, [cvc-assertion]"
  })
  void resultsAndSerialFormsAreThoseOfTheWholeApplication(
      String schema, String document, String expected) throws Exception {
    String fromWhole = folder.resolve("whole.ser").toString();
    String fromShrunk = folder.resolve("shrunk.ser").toString();

    String result = run(Jars.APPLICATION, "save", schema, document, fromWhole);

    assertThat(result).contains(expected);
    assertThat(run(shrunk, "save", schema, document, fromShrunk)).isEqualTo(result);
    assertThat(run(shrunk, "restore", fromShrunk)).isEqualTo(result + result);
    assertThat(run(shrunk, "restore", fromWhole)).isEqualTo(result + result);
    assertThat(run(Jars.APPLICATION, "restore", fromShrunk)).isEqualTo(result + result);
  }

  @Test
  void theFactoryStillFindsValidators() throws Exception {
    String order = "../orders/src/main/xsd/order.xsd";
    String timetable = "../timetable/src/main/xsd/timetable.xsd";

    assertThat(run(shrunk, "jaxp", order, "../orders/samples/good.xml")).startsWith("valid");
    assertThat(run(shrunk, "jaxp", timetable, "../timetable/samples/bad.xml")).startsWith("cvc-");
  }

  private static Path r8(String name, String... options) throws Exception {
    Path output = folder.resolve(name);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Jars.of(R8.class).toString(),
                R8.class.getName(),
                "--release",
                "--lib",
                System.getProperty("java.home"),
                "--pg-conf",
                Files.writeString(folder.resolve("app.pro"), KEEP_MAIN).toString(),
                "--output",
                output.toString()));
    command.addAll(List.of(options));
    Jars.APPLICATION.forEach(jar -> command.add(jar.toString()));
    Process r8 = new ProcessBuilder(command).redirectErrorStream(true).start();
    String report = new String(r8.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", report).that(r8.waitFor()).isEqualTo(0);
    // Every jar has a manifest and a licence.
    assertThat(report.replaceAll("Warning: Resource 'META-INF/[\\w.]+' already exists", ""))
        .doesNotContain("Warning");
    return output;
  }

  private static String run(List<Path> jars, String... arguments) throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    PrintStream usualOutput = System.out;
    ClassLoader usualLoader = Thread.currentThread().getContextClassLoader();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (URLClassLoader app = new URLClassLoader(urls.toArray(URL[]::new), new WithoutStax())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      Thread.currentThread().setContextClassLoader(app);
      app.loadClass(Outbox.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } finally {
      System.setOut(usualOutput);
      Thread.currentThread().setContextClassLoader(usualLoader);
    }
    return output.toString(UTF_8);
  }

  /** The JDK's classes, less the XML packages that Android lacks. */
  private static final class WithoutStax extends ClassLoader {
    WithoutStax() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.matches("javax\\.xml\\.(stream|transform\\.stax|catalog)\\..*")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
