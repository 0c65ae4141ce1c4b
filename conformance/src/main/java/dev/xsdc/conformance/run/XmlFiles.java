package dev.xsdc.conformance.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the drivers' own input, following no reference to another file. */
public final class XmlFiles {
  private static final ThreadLocal<SAXParser> PARSER = ThreadLocal.withInitial(XmlFiles::newParser);

  private XmlFiles() {}

  /** Sends the file's events to the handler. */
  public static void parse(Path file, DefaultHandler handler) throws IOException, SAXException {
    try (InputStream in = Files.newInputStream(file)) {
      PARSER.get().parse(in, handler);
    }
  }

  /** A namespace-aware parser that loads no external DTD or entity. */
  public static SAXParser newParser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      return factory.newSAXParser();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's parser has these features", e);
    }
  }
}
