package dev.xsdc.examples.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.jaxp.Xsd10SchemaFactory;
import dev.xsdc.runtime.GeneratedSchemaFactory;
import java.io.File;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Loads schemas and documents from the {@code jar:nested:} addresses of a Spring Boot jar. */
class SpringBootIT {
  private static final String QUOTE =
      "<quote xmlns='urn:example:quotes'><quantity>%d</quantity></quote>";
  private static final String WORKS = "jar:nested good=true bad=false";

  @TempDir static Path folder;

  /** The application. Its argument names the factory, or is empty for the JDK's. */
  static final class Application implements ErrorHandler {
    public static void main(String[] args) throws Exception {
      SchemaFactory factory =
          args[0].isEmpty()
              ? SchemaFactory.newDefaultInstance()
              : SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI, args[0], null);
      factory.setErrorHandler(new Application());
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "nested");
      URL address = Application.class.getResource("/quote.xsd");
      Schema schema = factory.newSchema(address);
      System.out.printf(
          "%.10s good=%s bad=%s", address, accepts(schema, "good"), accepts(schema, "bad"));
    }

    private static boolean accepts(Schema schema, String name) throws Exception {
      try {
        URL document = Application.class.getResource("/" + name + ".xml");
        schema.newValidator().validate(new StreamSource(document.toExternalForm()));
        return true;
      } catch (SAXException e) {
        return false;
      }
    }

    @Override
    public void warning(SAXParseException e) throws SAXException {
      throw e;
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
      throw e;
    }

    @Override
    public void fatalError(SAXParseException e) throws SAXException {
      throw e;
    }
  }

  @BeforeAll
  static void packageTheApplication() throws Exception {
    Path jar = Files.copy(jarOf(Quote.class), folder.resolve("my app.jar"));
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      String main = Application.class.getName().replace('.', '/') + ".class";
      Files.copy(jarOf(Application.class).resolve(main), entries.getPath(main));
      Files.writeString(entries.getPath("good.xml"), QUOTE.formatted(1));
      Files.writeString(entries.getPath("bad.xml"), QUOTE.formatted(0));
    }
    Repackager boot = new Repackager(jar.toFile());
    boot.setMainClass(Application.class.getName());
    boot.repackage(
        libraries -> {
          for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File library = new File(entry);
            if (library.getName().matches("(xsd-runtime|xsd-compiler|javapoet)-.*")) {
              libraries.library(new Library(library, LibraryScope.RUNTIME));
            }
          }
        });
  }

  @Test
  void theJdkSetsTheExpectation() throws Exception {
    assertThat(run("")).isEqualTo(WORKS);
  }

  @Test
  void theGeneratedValidatorIsFoundWithoutAJavaCompiler() throws Exception {
    assertThat(run(GeneratedSchemaFactory.class.getName(), "--limit-modules=java.xml"))
        .isEqualTo(WORKS);
  }

  @Test
  void aSchemaIsCompiledAndThenComesFromTheCache() throws Exception {
    String factory = Xsd10SchemaFactory.class.getName();
    String cache = "-Ddev.xsdc.cache=" + folder.resolve("cache");

    assertThat(run(factory, cache)).isEqualTo(WORKS);
    assertThat(run(factory, cache, "--limit-modules=java.xml")).isEqualTo(WORKS);
  }

  private static String run(String factory, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", folder.resolve("my app.jar").toString(), factory));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(java.waitFor()).isEqualTo(0);
    return output;
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
