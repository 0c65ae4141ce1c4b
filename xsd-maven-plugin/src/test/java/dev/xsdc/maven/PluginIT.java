package dev.xsdc.maven;

import static com.google.common.truth.Truth.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.xsdc.compiler.output.ProviderSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs real builds of the projects under {@code src/it}. */
class PluginIT {
  private Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder.resolve("a project"));
  }

  /** The README's pom, word for word, with the example's schemas and a class that uses them. */
  private void followTheReadme() throws IOException {
    Matcher pom =
        Pattern.compile("(?s)```xml\\R(<project.*?</project>)")
            .matcher(Files.readString(Path.of("../README.md")));
    assertThat(pom.find()).isTrue();
    project.write("pom.xml", pom.group(1));
    project.copyFolder(Path.of("../examples/orders/src/main/xsd"), "src/main/xsd");
    project.write(
        "src/main/java/App.java",
        """
        public class App {
          public static void main(String[] args) throws Exception {
            System.out.print(com.acme.xsd.Order.schema().validate(java.nio.file.Path.of(args[0])));
          }
        }
        """);
  }

  @Test
  void thePomInTheReadmeWorksAsItStands() throws Exception {
    followTheReadme();

    assertThat(project.succeeds("compile")).doesNotContain("[WARNING] The");

    String bad = Path.of("../examples/orders/samples/bad.xml").toAbsolutePath().toString();
    assertThat(project.java("target/classes", "App", bad)).contains("[cvc-minInclusive-valid]");
  }

  @Test
  void oneMessageSaysWhatTheProjectLacks() throws Exception {
    followTheReadme();
    project.edit("pom.xml", "source>17", "source>11");
    project.edit("pom.xml", "</dependency>", "<scope>test</scope></dependency>");

    String log = project.fails("compile");

    assertThat(log).contains("<artifactId>xsd-runtime</artifactId>");
    assertThat(log).contains("compiles for Java 11");
    assertThat(log).contains("<maven.compiler.source>17</maven.compiler.source>");
    assertThat(log).doesNotContain("COMPILATION ERROR");
  }

  @Test
  void keepsUnconfiguredValidatorsInStepWithTheirSchemas() throws Exception {
    project.copy("defaults");
    project.succeeds("test-compile");
    assertThat(project.java("target/classes", "App", "<note>abcd</note>")).isEqualTo("false");
    assertThat(project.java("target/classes", "App", "<note>abc</note>")).isEqualTo("true");
    assertThat(Files.exists(project.file("target/classes/com/acme_corp/xsd/Types.class")))
        .isFalse();
    assertThat(Files.exists(project.file("target/test-classes/com/acme_corp/xsd/Fixture.class")))
        .isTrue();

    assertThat(Files.readAllLines(project.file("target/classes/" + ProviderSource.INDEX)))
        .containsExactly(
            "com.acme_corp.xsd.Ping__Provider", "com.acme_corp.xsd.ShortNote__Provider");

    Map<Path, FileTime> sources = project.times("target/generated-sources");
    Map<Path, FileTime> state = project.times("target/xsdc");
    assertThat(project.succeeds("compile")).contains("com.acme_corp.xsd.ShortNote is up to date");
    assertThat(project.times("target/generated-sources")).isEqualTo(sources);
    assertThat(project.times("target/xsdc")).isEqualTo(state);

    project.edit("src/main/xsd/types.xsd", "value=\"3\"", "value=\"4\"");
    Files.delete(project.file("src/main/xsd/ping.xsd"));
    project.succeeds("compile");
    assertThat(project.java("target/classes", "App", "<note>abcd</note>")).isEqualTo("true");
    assertThat(project.times("target").keySet().toString()).doesNotContain("Ping");
    assertThat(Files.readString(project.file("target/classes/" + ProviderSource.INDEX)))
        .doesNotContain("Ping");
  }

  @Test
  void aSchemaErrorFailsTheBuildUnlessItIsSkipped() throws Exception {
    project.copy("defaults");
    project.edit("src/main/xsd/types.xsd", "xs:string", "xs:strang");

    assertThat(project.fails("generate-sources"))
        .containsMatch("\\[ERROR] .*types.xsd:3:\\d+: error: .*strang");
    assertThat(project.times("target").keySet().toString()).doesNotContain("ShortNote.java");
    assertThat(project.fails("xsd:check")).contains("Schemas checked: 2, with errors: 1");
    assertThat(project.succeeds("generate-sources", "xsd:help", "-Dxsd.skip"))
        .contains("xsd:generate-test");
  }

  @Test
  void twoExecutionsCannotMakeOneClassInDifferentWays() throws Exception {
    project.copy("defaults");
    project.edit(
        "pom.xml",
        "</executions>",
        """
        <execution>
          <id>old</id>
          <goals><goal>generate</goal></goals>
          <configuration><xsdVersion>1.0</xsdVersion><limits><depth>9</depth></limits></configuration>
        </execution>
        </executions>
        """);
    assertThat(project.fails("generate-sources")).contains("default and old both generate");

    project.edit("pom.xml", "<limits>", "<packageName>old</packageName><limits>");
    assertThat(project.succeeds("generate-sources"))
        .containsMatch("WARNING.*depth applies to documents");
  }

  @Test
  void takesSchemasAndCatalogsFromTheJarOfADependency() throws Exception {
    project.copy("dependency");

    assertThat(project.succeeds("--threads", "2", "package")).doesNotContain("thread-safe");

    String classes = "app/target/classes";
    assertThat(project.java(classes, "App", "<parcel xmlns='urn:parcel' weight='5'/>"))
        .isEqualTo("true false");
    assertThat(project.java(classes, "App", "<parcel xmlns='urn:parcel' weight='31'/>"))
        .isEqualTo("false false");
    assertThat(project.java(classes, "App", "<label xmlns='urn:parcel'/>"))
        .isEqualTo("false false");
    assertThat(project.java(classes, "App", "<load>30</load>")).isEqualTo("false true");
  }

  @Test
  void theAdviceToVendorMakesTheBuildWorkOffline() throws Exception {
    project.copy("defaults");
    byte[] types = Files.readAllBytes(project.file("src/main/xsd/types.xsd"));
    Files.delete(project.file("src/main/xsd/types.xsd"));
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(
        "/types.xsd",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, types.length);
            exchange.getResponseBody().write(types);
          }
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/types.xsd";
      project.edit("src/main/xsd/short-note.xsd", "types.xsd", address);
      assertThat(project.fails("compile")).contains("run \"mvn xsd:vendor\"");
      project.succeeds("xsd:vendor");
    } finally {
      server.stop(0);
    }

    project.succeeds("compile");

    assertThat(project.java("target/classes", "App", "<note>abcd</note>")).isEqualTo("false");
  }

  @Test
  void validatesTheFilesOfTheProject() throws Exception {
    project.copy("validate");
    assertThat(project.succeeds("process-resources")).contains("1 document: 1 valid, 0 invalid");

    project.write("src/main/resources/deep/bad.xml", "<port>\n70000</port>");

    assertThat(project.fails("process-resources"))
        .containsMatch("bad.xml:\\d:\\d+: error: .*70000");
    assertThat(Files.readString(project.file("target/report.xml")))
        .contains("tests=\"2\" failures=\"1\"");

    project.write("src/main/resources/deep/port.dtd", "<!ENTITY web '80'>");
    project.write(
        "src/main/resources/deep/bad.xml", "<!DOCTYPE port SYSTEM 'port.dtd'><port>&web;</port>");
    assertThat(project.fails("process-resources")).contains("loadDtd");
    project.edit("pom.xml", "<reportFile>", "<loadDtd>true</loadDtd><reportFile>");
    assertThat(project.succeeds("process-resources")).contains("2 valid, 0 invalid");
  }
}
