package dev.xsdc.conformance.run;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
public final class Xerces {
  private static final String FACTORIES = "org.apache.xerces.jaxp.validation.";
  private static final String FEATURES = "http://apache.org/xml/features/";
  private static final String XSD_11 = "http://www.w3.org/XML/XMLSchema/v1.1";

  private final ClassLoader loader;

  /** Loads the build with XSD 1.1, from the folder that Maven fills beside the driver. */
  public Xerces() throws IOException {
    URL driver = Xerces.class.getProtectionDomain().getCodeSource().getLocation();
    Path folder = Path.of(URI.create(driver.toString())).resolveSibling("xerces");
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path jar : jars.sorted().toList()) {
        urls.add(jar.toUri().toURL());
      }
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static String factoryName(XsdVersion version) {
    return FACTORIES + (version == XsdVersion.V1_0 ? "XMLSchemaFactory" : "XMLSchema11Factory");
  }

  /** Reads a schema whose first document, at the address of {@code file}, has this content. */
  public Schema load(Path file, byte[] content, CompilerOptions options)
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

  public Verdict judgeSchema(Path file, byte[] content, CompilerOptions options)
      throws ParserConfigurationException {
    try {
      load(file, content, options);
      return Verdict.VALID;
    } catch (SAXException e) {
      return invalid(e);
    }
  }

  public Verdict judgeDocument(Schema schema, byte[] document)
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
