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

  /** Takes what to do, the document, and the schema or the validator's class name. */
  public static void main(String[] arguments) throws Exception {
    File document = new File(arguments[1]);
    switch (arguments[0]) {
      case "parse" -> {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.newSAXParser().parse(document, new DefaultHandler());
      }
      case "jdk" -> {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        factory
            .newSchema(new File(arguments[2]))
            .newValidator()
            .validate(new StreamSource(document));
      }
      default -> {
        Object schema = Class.forName(arguments[2]).getMethod("schema").invoke(null);
        System.exit(((CompiledSchema) schema).validate(document.toPath()).isValid() ? 0 : 1);
      }
    }
  }
}
