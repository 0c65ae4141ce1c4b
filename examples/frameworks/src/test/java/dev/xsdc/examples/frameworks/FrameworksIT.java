package dev.xsdc.examples.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.xsdc.compiler.jaxp.Xsd10SchemaFactory;
import dev.xsdc.runtime.GeneratedSchemaFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelExecutionException;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.cxf.BusFactory;
import org.apache.cxf.endpoint.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends good and bad requests to the real frameworks. */
class FrameworksIT {
  static final String SWITCH =
      "javax.xml.validation.SchemaFactory:http://www.w3.org/2001/XMLSchema";
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  /** The JDK words it otherwise, so this shows whose validator ran. */
  private static final String OUR_WORDS = "must be at least 1";

  private static final String QUOTE =
      "<quote xmlns='urn:example:quotes'><quantity>%d</quantity></quote>";
  private static final String PURCHASE =
      "<purchase xmlns='urn:example:shop'><sku>%s</sku><quantity>%d</quantity></purchase>";

  @AfterEach
  void switchBack() {
    System.clearProperty(SWITCH);
    BusFactory.getDefaultBus().shutdown(true);
  }

  @ParameterizedTest
  @ValueSource(classes = {GeneratedSchemaFactory.class, Xsd10SchemaFactory.class})
  void cxfRefusesWhatAnyOfItsSchemasForbids(Class<?> factory) throws Exception {
    System.setProperty(SWITCH, factory.getName());
    String address = address(freePort(), "shop");
    Server server = CxfShop.start(address);
    try {
      assertThat(post(address, PURCHASE.formatted("SCR-0440", 2), 200)).contains("2 of SCR-0440");
      assertThat(post(address, PURCHASE.formatted("SCR-0440", 0), 500)).contains(OUR_WORDS);
      assertThat(post(address, PURCHASE.formatted("screws", 2), 500)).contains("cvc-pattern-valid");
    } finally {
      server.destroy();
    }
  }

  /** Hides the validator of the WSDL. */
  private static final class OtherValidators extends ClassLoader {
    OtherValidators(ClassLoader parent) {
      super(parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith(Shop.class.getName())) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  @Test
  void theCxfServiceDoesNotStartWithoutItsValidator() throws Exception {
    System.setProperty(SWITCH, GeneratedSchemaFactory.class.getName());
    String address = address(freePort(), "shop");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(new OtherValidators(usual));
    try {
      assertThat(assertThrows(IllegalStateException.class, () -> CxfShop.start(address)))
          .hasMessageThat()
          .contains("did not load");
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {GeneratedSchemaFactory.class, Xsd10SchemaFactory.class})
  void springWsRefusesABadRequest(Class<?> factory) throws Exception {
    System.setProperty(SWITCH, factory.getName());

    assertThat(springWsFault()).contains(OUR_WORDS);
  }

  @Test
  void springWsKeepsTheValidatorOfTheJdkUnlessItIsSwitched() throws Exception {
    assertThat(springWsFault()).contains("is not facet-valid");
  }

  private static String springWsFault() throws Exception {
    HttpServer server = SpringWsQuotes.start(new InetSocketAddress(LOOPBACK, 0));
    try {
      String address = address(server.getAddress().getPort(), "quotes");
      assertThat(post(address, QUOTE.formatted(2), 200)).contains("<quantity>2</quantity>");
      return post(address, QUOTE.formatted(0), 500);
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {GeneratedSchemaFactory.class, Xsd10SchemaFactory.class})
  void camelRefusesABadMessage(Class<?> factory) throws Exception {
    System.setProperty(SWITCH, factory.getName());

    assertThat(camelFailure("direct:default")).contains(OUR_WORDS);
  }

  @Test
  void camelCanSwitchOneRoute() throws Exception {
    assertThat(camelFailure("direct:generated")).contains(OUR_WORDS);
    assertThat(camelFailure("direct:default")).contains("is not facet-valid");
  }

  @SuppressWarnings("try") // Camel declares that closing may throw anything.
  private static String camelFailure(String route) throws Exception {
    try (CamelContext camel = new DefaultCamelContext()) {
      camel.addRoutes(new CamelQuotes());
      camel.start();
      ProducerTemplate producer = camel.createProducerTemplate();
      producer.sendBody(route, QUOTE.formatted(2));
      return assertThrows(
              CamelExecutionException.class, () -> producer.sendBody(route, QUOTE.formatted(0)))
          .getCause()
          .getMessage();
    }
  }

  private static String post(String address, String payload, int status) throws Exception {
    String envelope =
        "<e:Envelope xmlns:e='http://schemas.xmlsoap.org/soap/envelope/'><e:Body>"
            + payload
            + "</e:Body></e:Envelope>";
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(Duration.ofMinutes(2))
            .header("Content-Type", "text/xml; charset=utf-8")
            .POST(HttpRequest.BodyPublishers.ofString(envelope))
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertWithMessage("%s", response.body()).that(response.statusCode()).isEqualTo(status);
    return response.body();
  }

  private static String address(int port, String path) {
    return "http://127.0.0.1:" + port + "/" + path;
  }

  private static int freePort() throws Exception {
    try (ServerSocket socket = new ServerSocket(0, 1, LOOPBACK)) {
      return socket.getLocalPort();
    }
  }
}
