package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.options.XsdVersion;
import javax.xml.XMLConstants;

/**
 * Compiles XSD 1.0 schemas. It is not registered as a service, so that a jar on the class path
 * never replaces the JDK's factory unasked: create it with {@code new}.
 */
public final class Xsd10SchemaFactory extends CompilingSchemaFactory {
  /** Creates a factory for {@link XMLConstants#W3C_XML_SCHEMA_NS_URI}. */
  public Xsd10SchemaFactory() {
    super(XsdVersion.V1_0, XMLConstants.W3C_XML_SCHEMA_NS_URI);
  }
}
