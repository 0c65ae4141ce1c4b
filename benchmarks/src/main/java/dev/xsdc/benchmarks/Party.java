package dev.xsdc.benchmarks;

import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;

/** A validator that has a JVM to itself. */
public enum Party {
  XSDC,
  XERCES,
  JDK;

  Schema load(CorpusSet set, Path jar) throws Exception {
    if (this == XSDC) {
      return Workshop.load(jar);
    }
    String xerces = "org.apache.xerces.jaxp.validation.";
    SchemaFactory factory =
        this == JDK
            ? SchemaFactory.newDefaultInstance()
            : set.isXsd10()
                ? SchemaFactory.newInstance(
                    XMLConstants.W3C_XML_SCHEMA_NS_URI, xerces + "XMLSchemaFactory", null)
                : SchemaFactory.newInstance(
                    "http://www.w3.org/XML/XMLSchema/v1.1", xerces + "XMLSchema11Factory", null);
    factory.setResourceResolver(new OfflineResolver(set.catalog()));
    return factory.newSchema(set.schema().toFile());
  }
}
