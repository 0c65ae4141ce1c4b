package dev.xsdc.benchmarks;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.ValidationResult;
import dev.xsdc.runtime.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Something whose speed is measured on the documents of a set. */
public enum Subject {
  XSDC,
  XSDC_AALTO,
  XSDC_JDK,
  JAXP,
  JAXP_AALTO,
  JAXP_JDK,
  XERCES,
  JDK_VALIDATOR,
  AALTO_ALONE,
  JDK_PARSER_ALONE;

  /** Reads one document, and throws if it is not valid. */
  interface Task {
    void run(byte[] document) throws Exception;
  }

  /** Whatever can be reused between documents is made here. */
  Task prepare(CorpusSet set, Path jar) throws Exception {
    return switch (this) {
      case XSDC -> direct(xsdc(jar, XmlParser.AUTO));
      case XSDC_AALTO -> direct(xsdc(jar, XmlParser.AALTO));
      case XSDC_JDK -> direct(xsdc(jar, XmlParser.JDK));
      case JAXP -> jaxp(xsdc(jar, XmlParser.AUTO).newValidator());
      case JAXP_AALTO -> jaxp(xsdc(jar, XmlParser.AALTO).newValidator());
      case JAXP_JDK -> jaxp(xsdc(jar, XmlParser.JDK).newValidator());
      case XERCES -> peer(xerces(set), set);
      case JDK_VALIDATOR -> peer(SchemaFactory.newDefaultInstance(), set);
      case AALTO_ALONE -> parse(new com.fasterxml.aalto.sax.SAXParserFactoryImpl());
      case JDK_PARSER_ALONE -> parse(SAXParserFactory.newDefaultInstance());
    };
  }

  private static CompiledSchema xsdc(Path jar, XmlParser parser) throws Exception {
    return Workshop.load(jar).withOptions(ValidationOptions.defaults().withParser(parser));
  }

  static Task direct(CompiledSchema schema) {
    return document -> requireValid(schema.validate(document));
  }

  static void requireValid(ValidationResult result) {
    if (!result.isValid()) {
      throw new IllegalStateException(result.errors().get(0).toString());
    }
  }

  private static Task jaxp(Validator validator) {
    return document -> validator.validate(new StreamSource(new ByteArrayInputStream(document)));
  }

  private static SchemaFactory xerces(CorpusSet set) {
    String language =
        set.isXsd10() ? XMLConstants.W3C_XML_SCHEMA_NS_URI : "http://www.w3.org/XML/XMLSchema/v1.1";
    String factory = set.isXsd10() ? "XMLSchemaFactory" : "XMLSchema11Factory";
    return SchemaFactory.newInstance(
        language, "org.apache.xerces.jaxp.validation." + factory, null);
  }

  private static Task peer(SchemaFactory factory, CorpusSet set) throws Exception {
    OfflineResolver resolver = new OfflineResolver(set.catalog());
    factory.setResourceResolver(resolver);
    Validator validator = factory.newSchema(set.schema().toFile()).newValidator();
    validator.setResourceResolver(resolver);
    return jaxp(validator);
  }

  private static Task parse(SAXParserFactory factory) throws Exception {
    factory.setNamespaceAware(true);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setContentHandler(new DefaultHandler());
    reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    return document -> reader.parse(new InputSource(new ByteArrayInputStream(document)));
  }
}
