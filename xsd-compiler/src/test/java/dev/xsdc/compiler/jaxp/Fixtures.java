package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.output.ProviderSource;
import dev.xsdc.compiler.source.SchemaInput;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Small schemas, and the JAXP boilerplate that the tests of the factories share. */
final class Fixtures {
  static final String XS = "xmlns:xs='http://www.w3.org/2001/XMLSchema'";

  /** Defines the type of {@link #importing}'s element. */
  static final String TYPES =
      schema(
          "targetNamespace='urn:t'",
          "<xs:simpleType name='T'><xs:restriction base='xs:int'/></xs:simpleType>");

  private Fixtures() {}

  static String schema(String attributes, String content) {
    return "<xs:schema " + XS + " " + attributes + ">" + content + "</xs:schema>";
  }

  /** Declares {@code a}, with a type from an import that has the given attribute. */
  static String importing(String location) {
    return schema(
        "xmlns:t='urn:t'",
        "<xs:import namespace='urn:t' " + location + "/><xs:element name='a' type='t:T'/>");
  }

  static StreamSource text(String xml) {
    return new StreamSource(new StringReader(xml));
  }

  static boolean accepts(Schema schema, String document) throws IOException {
    try {
      schema.newValidator().validate(text(document));
      return true;
    } catch (SAXException e) {
      return false;
    }
  }

  static LSInput answer(String content) {
    try {
      Object dom =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
      LSInput answer = ((DOMImplementationLS) dom).createLSInput();
      answer.setCharacterStream(new StringReader(content));
      return answer;
    } catch (ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  static Map<String, String> sources(String className, Path... schemas) {
    List<SchemaInput> inputs = Stream.of(schemas).map(SchemaInput::of).toList();
    Compilation compilation =
        new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1)).generate(inputs, className);
    compilation.schema();
    return ProviderSource.addTo(compilation, inputs, className);
  }

  /** Adds a validator and its index entry to a folder of classes, as a build would. */
  static void generate(Path classes, String className, Path... schemas) throws IOException {
    for (Map.Entry<String, byte[]> file :
        InMemoryCompiler.compile(sources(className, schemas), "-Xlint:all,-options", "-Werror")
            .classFiles()
            .entrySet()) {
      Path path = classes.resolve(file.getKey().replace('.', '/') + ".class");
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    Path index = classes.resolve(ProviderSource.INDEX);
    Files.createDirectories(index.getParent());
    Files.writeString(
        index,
        ProviderSource.className(className) + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
