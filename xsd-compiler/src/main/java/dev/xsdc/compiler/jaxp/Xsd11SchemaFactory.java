package dev.xsdc.compiler.jaxp;

import dev.xsdc.compiler.options.XsdVersion;

/** Compiles XSD 1.1 schemas. {@code SchemaFactory.newInstance} finds it by {@link #LANGUAGE}. */
public final class Xsd11SchemaFactory extends CompilingSchemaFactory {
  /** The name of XSD 1.1 as a schema language, the same as in Xerces and Saxon. */
  public static final String LANGUAGE = "http://www.w3.org/XML/XMLSchema/v1.1";

  /** Creates a factory for {@link #LANGUAGE}. */
  public Xsd11SchemaFactory() {
    super(XsdVersion.V1_1, LANGUAGE);
  }
}
