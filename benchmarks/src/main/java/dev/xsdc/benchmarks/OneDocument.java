package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import java.io.File;
import javax.xml.XMLConstants;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.helpers.DefaultHandler;

/** A process that reads one document and ends. It runs from a jar of its own. */
public final class OneDocument {
  private OneDocument() {}

  /**
   * Takes what to do, the document, and the schema or the validator's class name. With a factory,
   * it prints the nanoseconds to the verdict.
   */
  public static void main(String[] arguments) throws Exception {
    File document = new File(arguments[1]);
    long start = System.nanoTime();
    switch (arguments[0]) {
      case "parse" -> {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.newSAXParser().parse(document, new DefaultHandler());
      }
      case "generated" -> {
        Object schema = Class.forName(arguments[2]).getMethod("schema").invoke(null);
        System.exit(((CompiledSchema) schema).validate(document.toPath()).isValid() ? 0 : 1);
      }
      default -> {
        SchemaFactory factory =
            arguments[0].equals("jdk")
                ? SchemaFactory.newDefaultInstance()
                : SchemaFactory.newInstance(
                    XMLConstants.W3C_XML_SCHEMA_NS_URI,
                    "dev.xsdc.compiler.jaxp.Xsd10SchemaFactory",
                    null);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        factory
            .newSchema(new File(arguments[2]))
            .newValidator()
            .validate(new StreamSource(document));
        System.out.println(System.nanoTime() - start);
      }
    }
  }
}
