package dev.xsdc.compiler.jaxp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Runs programs on the jars that the published pom gives an application. */
class JaxpDefaultsIT {
  private static final String PRINT_DEFAULTS =
      """
      import javax.xml.XMLConstants;
      class Program {
        public static void main(String[] args) throws Exception {
          for (Object factory : new Object[] {
              javax.xml.parsers.DocumentBuilderFactory.newInstance(),
              javax.xml.parsers.SAXParserFactory.newInstance(),
              javax.xml.validation.SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI),
              javax.xml.datatype.DatatypeFactory.newInstance(),
              javax.xml.stream.XMLInputFactory.newInstance(),
              javax.xml.stream.XMLOutputFactory.newInstance(),
              javax.xml.stream.XMLEventFactory.newInstance(),
              javax.xml.transform.TransformerFactory.newInstance(),
              javax.xml.xpath.XPathFactory.newInstance(),
              org.xml.sax.helpers.XMLReaderFactory.createXMLReader(),
              org.w3c.dom.bootstrap.DOMImplementationRegistry.newInstance()
                  .getDOMImplementation("LS")}) {
            System.out.println(factory.getClass().getName());
          }
        }
      }
      """;

  private static final String USE_THE_FACTORY =
      """
      import java.io.StringReader;
      import javax.xml.transform.stream.StreamSource;
      class Program {
        public static void main(String[] args) throws Exception {
          var factory = new dev.xsdc.compiler.jaxp.Xsd10SchemaFactory();
          var schema = factory.newSchema(new StreamSource(new StringReader(
              "<?xml version='1.1'?><!DOCTYPE schema [<!ENTITY t 'int'>]>"
                  + "<schema xmlns='http://www.w3.org/2001/XMLSchema'>"
                  + "<element name='a' type='&t;'/></schema>")));
          System.out.println(schema.validate("<a>x</a>".getBytes()));
          try {
            factory.newSchema(new StreamSource(new StringReader("<a></b>")));
          } catch (org.xml.sax.SAXException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void noArtifactChangesADefault() throws Exception {
    String plain = run(PRINT_DEFAULTS, "-cp", folder.toString());

    assertThat(plain).contains("com.sun.org.apache.xerces.internal");
    assertThat(run(PRINT_DEFAULTS, "-cp", published())).isEqualTo(plain);
    assertThat(run(PRINT_DEFAULTS, "-cp", "target/xsdc.jar")).isEqualTo(plain);
  }

  @Test
  void thePrivateParserWorksOnTheClassPathAndTheModulePath() throws Exception {
    String onClassPath = run(USE_THE_FACTORY, "-cp", published());

    assertThat(onClassPath).contains("cvc-datatype-valid");
    assertThat(onClassPath).contains("must be terminated by the matching end-tag");
    assertThat(run(USE_THE_FACTORY, "-p", published(), "--add-modules", "dev.xsdc.compiler"))
        .isEqualTo(onClassPath);
  }

  /** The compiler's jar, and the dependencies that its pom passes on. */
  private static String published() throws Exception {
    Document pom =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new File("dependency-reduced-pom.xml"));
    NodeList passedOn =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                    "/project/dependencies/dependency[not(optional = 'true' or scope = 'test'"
                        + " or scope = 'provided' or artifactId = 'xsd-runtime')]/artifactId",
                    pom,
                    XPathConstants.NODESET);
    List<String> jars =
        new ArrayList<>(List.of(jarOf(Xsd10SchemaFactory.class), jarOf(CompiledSchema.class)));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      for (int i = 0; i < passedOn.getLength(); i++) {
        if (new File(jar).getName().startsWith(passedOn.item(i).getTextContent() + "-")) {
          jars.add(jar);
        }
      }
    }
    assertThat(jars).hasSize(passedOn.getLength() + 2);
    return String.join(File.pathSeparator, jars);
  }

  private static String jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private String run(String program, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.add(Files.writeString(folder.resolve("Program.java"), program).toString());
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(java.waitFor()).isEqualTo(0);
    return output;
  }
}
