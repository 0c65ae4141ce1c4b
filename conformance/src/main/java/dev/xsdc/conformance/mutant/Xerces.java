package dev.xsdc.conformance.mutant;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.XmlFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The peer whose verdicts ours are compared with. */
final class Xerces {
  private static final String FACTORIES = "org.apache.xerces.jaxp.validation.";
  private static final String FEATURES = "http://apache.org/xml/features/";
  private static final String XSD_11 = "http://www.w3.org/XML/XMLSchema/v1.1";

  private final ClassLoader loader;

  /** Takes the jars of a Xerces build with XSD 1.1, or none for the one on the class path. */
  Xerces(List<Path> jars) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toRealPath().toUri().toURL());
    }
    loader =
        urls.isEmpty()
            ? Xerces.class.getClassLoader()
            : new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  boolean supports(XsdVersion version) {
    return loader.getResource(factoryName(version).replace('.', '/') + ".class") != null;
  }

  private static String factoryName(XsdVersion version) {
    return FACTORIES + (version == XsdVersion.V1_0 ? "XMLSchemaFactory" : "XMLSchema11Factory");
  }

  /** Reads a schema whose first document, at the address of {@code file}, has this content. */
  Schema load(Path file, byte[] content, CompilerOptions options)
      throws SAXException, ParserConfigurationException {
    Thread.currentThread().setContextClassLoader(loader);
    SchemaFactory factory =
        SchemaFactory.newInstance(
            options.xsd11() ? XSD_11 : XMLConstants.W3C_XML_SCHEMA_NS_URI,
            factoryName(options.version()),
            loader);
    factory.setFeature(FEATURES + "honour-all-schemaLocations", true);
    if (options.xsd11()) {
      factory.setFeature(FEATURES + "validation/cta-full-xpath-checking", true);
    }
    factory.setResourceResolver(new OfflineResolver(options.catalogs()));
    return factory.newSchema(
        new StreamSource(new ByteArrayInputStream(content), file.toUri().toString()));
  }

  Verdict judgeSchema(Path file, byte[] content, CompilerOptions options)
      throws ParserConfigurationException {
    try {
      load(file, content, options);
      return Verdict.VALID;
    } catch (SAXException e) {
      return invalid(e);
    }
  }

  Verdict judgeDocument(Schema schema, byte[] document)
      throws IOException, ParserConfigurationException {
    Thread.currentThread().setContextClassLoader(loader);
    Validator validator = schema.newValidator();
    validator.setResourceResolver(new OfflineResolver(List.of()));
    try {
      InputSource input = new InputSource(new ByteArrayInputStream(document));
      validator.validate(new SAXSource(XmlFiles.newParser().getXMLReader(), input));
      return Verdict.VALID;
    } catch (SAXException e) {
      return invalid(e);
    }
  }

  private static Verdict invalid(SAXException error) {
    return new Verdict(false, String.valueOf(error.getMessage()));
  }
}
