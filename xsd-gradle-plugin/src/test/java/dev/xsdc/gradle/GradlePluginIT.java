package dev.xsdc.gradle;

import static com.google.common.truth.Truth.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.xsdc.compiler.output.ProviderSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradlePluginIT {
  private static final String SCRIPT = "build.gradle.kts";
  private static final String PARCEL = "src/main/xsd/parcel.xsd";
  private static final String SAMPLES = "--args=samples/good.xml samples/bad.xml";

  @TempDir Path folder;
  private Build build;

  @BeforeAll
  static void prepareGradle() throws IOException {
    Build.prepare();
  }

  @AfterAll
  static void stopGradle() throws Exception {
    Build.stop();
  }

  @BeforeEach
  void copyTheExample() throws IOException {
    build = new Build(folder.resolve("a project"));
  }

  private static String schema(String body) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + body + "</xs:schema>";
  }

  private static String heaviest(int kilograms) {
    return schema(
        "<xs:simpleType name='Light'><xs:restriction base='xs:decimal'><xs:maxInclusive value='%d'/></xs:restriction></xs:simpleType>"
            .formatted(kilograms));
  }

  /** Makes the type of the weight come from another document. */
  private static void takeWeightFrom(Build build, String location) throws IOException {
    build.edit(PARCEL, "type=\"Weight\"", "type=\"Light\"");
    build.edit(
        PARCEL,
        "<xs:element name=\"parcel\">",
        "<xs:include schemaLocation=\"" + location + "\"/><xs:element name=\"parcel\">");
  }

  @Test
  void theExampleRunsAndIsThenUpToDate() throws Exception {
    build.write("src/test/xsd/fixture.xsd", schema("<xs:element name='f'/>"));
    String[] tasks = {"testClasses", "checkXsd", "run", SAMPLES};

    String first = build.succeeds(tasks);
    String second = build.succeeds(tasks);

    assertThat(first).contains("samples/good.xml is valid");
    assertThat(first).contains("[cvc-maxInclusive-valid]");
    assertThat(
            Files.exists(build.file("build/classes/java/test/dev/xsdc/examples/xsd/Fixture.class")))
        .isTrue();
    assertThat(Files.readAllLines(build.file("build/resources/main/" + ProviderSource.INDEX)))
        .containsExactly("dev.xsdc.examples.xsd.Parcel__Provider");
    assertThat(second).contains("Reusing configuration cache");
    for (String task : new String[] {"generateXsd", "generateTestXsd", "checkXsd", "compileJava"}) {
      assertThat(second).contains(":" + task + " UP-TO-DATE");
    }
  }

  @Test
  void theBuildCacheServesAnotherFolderUntilADocumentOutsideTheSourcesDiffers() throws Exception {
    Build copy = new Build(folder.resolve("copy"));
    for (Build each : new Build[] {build, copy}) {
      takeWeightFrom(each, "../../../common/light.xsd");
      each.write("common/light.xsd", heaviest(30));
      each.write("src/main/xsd/old.xsd", schema("<xs:element name='old'/>"));
      each.append(
          "settings.gradle.kts",
          "buildCache { local { directory = File(settingsDir, \"../cache\") } }");
    }
    build.succeeds("--build-cache", "generateXsd");
    assertThat(copy.succeeds("--build-cache", "run", SAMPLES)).contains(":generateXsd FROM-CACHE");

    copy.write("common/light.xsd", heaviest(50));
    assertThat(copy.succeeds("--build-cache", "run", SAMPLES)).contains("samples/bad.xml is valid");

    Files.delete(copy.file("src/main/xsd/old.xsd"));
    copy.succeeds("--build-cache", "run", SAMPLES);
    assertThat(
            String.join(
                " ", copy.file("build/classes/java/main/dev/xsdc/examples/xsd").toFile().list()))
        .doesNotContain("Old");
  }

  @Test
  void takesTheSettingsOfTheMavenPluginAndSchemasFromAnotherProject() throws Exception {
    build.append("settings.gradle.kts", "include(\"post\")");
    build.write("post/build.gradle.kts", "plugins { `java-library` }");
    build.write("post/src/main/resources/post/light.xsd", heaviest(30));
    build.write(
        "post/src/main/resources/post/catalog.xml",
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:light' uri='light.xsd'/></catalog>");
    takeWeightFrom(build, "urn:light");
    build.append(
        SCRIPT,
        """
        dependencies { compileOnly(project(":post")) }
        xsdc {
            xsdVersion = "1.0"
            catalogs.add("classpath:post/catalog.xml")
            limits.put("nesting", 100)
            validators {
                create("dev.xsdc.examples.xsd.Parcel") {
                    schemas.add("parcel.xsd")
                    roots.add("parcel")
                }
            }
            validate {
                schemas.add("parcel.xsd")
                documentDirectory = layout.projectDirectory.dir("samples")
            }
        }
        """);

    assertThat(build.fails("check")).containsMatch("bad.xml:3:3: error: .*at most 30");
    assertThat(Files.readString(build.file("build/reports/xsdc/validateXml.xml")))
        .contains("failures=\"1\"");

    build.write("post/src/main/resources/post/light.xsd", heaviest(50));
    assertThat(build.succeeds("check")).contains("2 documents: 2 valid");
    assertThat(build.succeeds("check")).contains(":validateXml UP-TO-DATE");
  }

  @Test
  void saysWhatIsWrongInTermsOfGradle() throws Exception {
    Files.delete(build.file(SCRIPT));
    build.write(
        "build.gradle",
        """
        plugins { id 'dev.xsdc' version '%s' }
        java { sourceCompatibility = JavaVersion.VERSION_11 }
        xsdc {
          lenient = project.hasProperty('lenient')
          validators { 'com.acme.Twice' { schemas = ['twice.xsd'] } }
        }
        """
            .formatted(System.getProperty("it.version")));
    build.write(
        "src/main/xsd/twice.xsd",
        schema(
            "<xs:complexType name='T'><xs:choice><xs:element name='a'/><xs:element name='a'/></xs:choice></xs:complexType>"));

    String strict = build.fails("classes");
    String lenient = build.fails("classes", "-Plenient");

    assertThat(strict).containsMatch("twice.xsd:1:\\d+: error: ");
    assertThat(strict).contains("xsdc { lenient = true }");
    assertThat(lenient).contains("compiles for Java 11");
  }

  @Test
  void theAdviceToVendorMakesTheBuildWorkOffline() throws Exception {
    byte[] light = heaviest(50).getBytes(StandardCharsets.UTF_8);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(
        "/light.xsd",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, light.length);
            exchange.getResponseBody().write(light);
          }
        });
    server.start();
    try {
      takeWeightFrom(build, "http://127.0.0.1:" + server.getAddress().getPort() + "/light.xsd");
      assertThat(build.fails("classes")).contains("run \"gradle vendorXsd\"");
      build.succeeds("vendorXsd");
    } finally {
      server.stop(0);
    }

    assertThat(build.succeeds("--offline", "run", SAMPLES)).contains("samples/bad.xml is valid");
  }
}
