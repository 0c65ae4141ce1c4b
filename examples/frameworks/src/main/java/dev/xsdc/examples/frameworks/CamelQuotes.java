package dev.xsdc.examples.frameworks;

import org.apache.camel.builder.RouteBuilder;

/** Two Camel routes that let only valid quotes through. */
public final class CamelQuotes extends RouteBuilder {
  @Override
  public void configure() {
    from("direct:default").to("validator:quote.xsd");
    // This one needs no system property.
    from("direct:generated")
        .to("validator:quote.xsd?schemaFactory=#class:dev.xsdc.runtime.GeneratedSchemaFactory");
  }
}
