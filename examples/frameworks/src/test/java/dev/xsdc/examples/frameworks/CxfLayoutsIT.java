package dev.xsdc.examples.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.jaxp.Xsd10SchemaFactory;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.GeneratedSchemaFactory;
import jakarta.jws.WebService;
import java.io.File;
import java.util.List;
import org.apache.cxf.Bus;
import org.apache.cxf.BusFactory;
import org.apache.cxf.jaxws.support.JaxWsServiceFactoryBean;
import org.apache.cxf.service.Service;
import org.apache.cxf.ws.addressing.EndpointReferenceUtils;
import org.apache.cxf.wsdl11.WSDLServiceFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CXF takes a service's schemas apart, and hands them to the factory in its own way. */
class CxfLayoutsIT {
  private final Bus bus = BusFactory.getDefaultBus();

  @AfterEach
  void switchBack() {
    System.clearProperty(FrameworksIT.SWITCH);
    bus.shutdown(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"importing", "including", "split"})
  void bothFactoriesTakeTheSchemasOfAWsdl(String layout) {
    String wsdl = new File("src/test/xsd", layout + ".wsdl").toURI().toString();
    String note = "<note xmlns='urn:example:notes'>%s</note>";

    for (Class<?> factory : List.of(GeneratedSchemaFactory.class, Xsd10SchemaFactory.class)) {
      CompiledSchema schema = schemaOf(new WSDLServiceFactory(bus, wsdl).create(), factory);

      assertThat(accepts(schema, note.formatted("short"))).isTrue();
      assertThat(accepts(schema, note.formatted("too long"))).isFalse();
    }
  }

  /** Has no WSDL: CXF derives its schema from the methods. */
  @WebService(targetNamespace = "urn:example:counter")
  public static final class Counter {
    public int add(int count) {
      return count + 1;
    }
  }

  @Test
  void theCompilingFactoryTakesASchemaThatCxfDerives() {
    JaxWsServiceFactoryBean services = new JaxWsServiceFactoryBean();
    services.setBus(bus);
    services.setServiceClass(Counter.class);
    String request = "<c:add xmlns:c='urn:example:counter'><arg0>%s</arg0></c:add>";

    CompiledSchema schema = schemaOf(services.create(), Xsd10SchemaFactory.class);

    assertThat(accepts(schema, request.formatted("1"))).isTrue();
    assertThat(accepts(schema, request.formatted("one"))).isFalse();
  }

  private CompiledSchema schemaOf(Service service, Class<?> factory) {
    System.setProperty(FrameworksIT.SWITCH, factory.getName());
    Object schema = EndpointReferenceUtils.getSchema(service.getServiceInfos().get(0), bus);
    assertThat(schema).isInstanceOf(CompiledSchema.class);
    return (CompiledSchema) schema;
  }

  private static boolean accepts(CompiledSchema schema, String document) {
    return schema.validate(document.getBytes(UTF_8)).isValid();
  }
}
