package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs against servers on the loopback address, which the tests start. */
class VendorCommandTest {
  private static final String SMALL =
      "<xs:simpleType name='Small'><xs:restriction base='xs:int'><xs:maxInclusive value='9'/></xs:restriction></xs:simpleType>";

  private final Map<String, HttpHandler> pages = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<HttpServer> servers = new ArrayList<>();
  private Workspace workspace;
  private String site;
  private String hostFolder;

  @BeforeEach
  void startServer(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder);
    int port =
        serve(
            exchange -> {
              requests.add(exchange.getRequestURI().toString());
              pages
                  .getOrDefault(exchange.getRequestURI().toString(), other -> send(other, 404, ""))
                  .handle(exchange);
            });
    site = "http://127.0.0.1:" + port;
    hostFolder = "127.0.0.1_" + port;
  }

  private int serve(HttpHandler handler) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext("/", handler);
    server.start();
    servers.add(server);
    return server.getAddress().getPort();
  }

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  private static void send(HttpExchange exchange, int status, String body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
  }

  private static String schema(String body) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + body + "</xs:schema>";
  }

  private static String include(String location) {
    return "<xs:include schemaLocation='" + location + "'/>";
  }

  private void publish(String path, String body) {
    pages.put(path, exchange -> send(exchange, 200, schema(body)));
  }

  private void redirect(String path, String target) {
    pages.put(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", target);
          send(exchange, 302, "");
        });
  }

  private void importFromTheWeb(String path) throws IOException {
    workspace.schema("order.xsd", include(site + path) + "<xs:element name='n' type='Small'/>");
  }

  private List<String> files(String folder) throws IOException {
    Path root = workspace.file(folder);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  /** The copy works from another place, without a warning and without a request. */
  private void assertValidatesOffline(String schema) throws IOException {
    requests.clear();
    Files.move(workspace.file("out"), workspace.file("moved"));

    Workspace.Run run = workspace.xsdc("validate -s ~/moved/" + schema + " ~/good.xml ~/bad.xml");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("1 valid, 1 invalid");
    assertThat(requests).isEmpty();
  }

  @Test
  void copiesAFileWithItsLocalAndRemoteImports() throws IOException {
    workspace.schema("order.xsd", include("parts/a.xsd") + "<xs:element name='n' type='Small'/>");
    workspace.schema("parts/a.xsd", include(site + "/x/b.xsd"));
    publish("/x/b.xsd", include("../c.xsd") + include("b.xsd"));
    publish("/c.xsd", SMALL);
    assertThat(workspace.xsdc("check ~/order.xsd").err()).contains("xsdc vendor");
    assertThat(requests).isEmpty();

    Workspace.Run run = workspace.xsdc("vendor ~/order.xsd --out ~/out");

    assertThat(run.out()).contains("4 documents");
    assertThat(requests).containsExactly("/x/b.xsd", "/c.xsd");
    assertThat(files("out"))
        .containsExactly(
            "catalog.xml",
            "order.xsd",
            "parts/a.xsd",
            hostFolder + "/x/b.xsd",
            hostFolder + "/c.xsd");
    assertValidatesOffline("order.xsd");
  }

  @ParameterizedTest
  @CsvSource({
    "latest.xsd,                 /v2/types.xsd",
    "/v2/types.xsd,              /v2/types.xsd",
    "?xsd=1,                     /v1/order.xsd?xsd=1",
    "service?xsd=a/b&amp;v=2,    /v1/service?xsd=a/b&v=2",
    "types,                      /v1/types",
    "my types.xsd,               /v1/my%20types.xsd",
    "ORDER.xsd,                  /v1/ORDER.xsd",
    "%2e%2e/%2e%2e/%2e%2e/t.xsd, /v1/%2e%2e/%2e%2e/%2e%2e/t.xsd"
  })
  void anyLocationStillLeadsToItsDocument(String location, String path) throws IOException {
    redirect("/order", "v1/order.xsd");
    redirect("/v1/latest.xsd", "/v2/types.xsd");
    publish("/v1/order.xsd", include(location) + "<xs:element name='n' type='Small'/>");
    publish(path, SMALL);
    List<String> before = files("");

    assertThat(workspace.xsdc("vendor -q --out ~/out " + site + "/order").err()).isEmpty();

    assertThat(files("").stream().filter(file -> !file.startsWith("out/")).toList())
        .containsExactlyElementsIn(before);
    assertValidatesOffline(hostFolder + "/v1/order.xsd");
  }

  @Test
  void followsTheImportsOfWsdl() throws IOException {
    String wsdl = "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'>%s</definitions>";
    String types = schema(include("small.xsd") + "<xs:element xmlns='' name='n' type='Small'/>");
    pages.put("/a.wsdl", page -> send(page, 200, wsdl.formatted("<import location='a?wsdl=1'/>")));
    pages.put("/a?wsdl=1", page -> send(page, 200, wsdl.formatted("<types>" + types + "</types>")));
    publish("/small.xsd", SMALL);

    assertThat(workspace.xsdc("vendor -q --out ~/out " + site + "/a.wsdl").err()).isEmpty();

    assertValidatesOffline(hostFolder + "/a.wsdl");
  }

  @Test
  void aSecondRunRefreshesItsFilesAndKeepsThoseOfOtherSchemas() throws IOException {
    importFromTheWeb("/small.xsd");
    publish("/small.xsd", SMALL);
    publish("/other.xsd", "");
    workspace.xsdc("vendor --out ~/ ~/order.xsd");
    workspace.xsdc("vendor --out ~/ " + site + "/other.xsd");
    assertThat(workspace.xsdc("validate -s ~/order.xsd ~/bad.xml").status()).isEqualTo(1);

    publish("/small.xsd", SMALL.replace("9", "10"));
    workspace.xsdc("vendor --out ~/ ~/order.xsd");

    assertThat(workspace.xsdc("validate -s ~/order.xsd ~/bad.xml").status()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource({
    "/gone.xsd, 2, the status 404",
    "/circle,   2, redirects more than 10 times",
    "/to-file,  2, not safe to follow",
    "/local,    1, may not name a local file",
    "/page,     1, html",
    "/short,    2, cannot read",
    "/large,    2, maximum size of 1 MB",
    "/silent,   2, timeout of 2 s"
  })
  void writesNothingUnlessAllIsThere(String path, int status, String says) throws IOException {
    importFromTheWeb("/small.xsd");
    publish("/small.xsd", include(path) + SMALL);
    redirect("/circle", "/circle");
    redirect("/to-file", workspace.file("types.xsd").toUri().toString());
    publish("/local", include(workspace.file("types.xsd").toUri().toString()));
    pages.put("/page", exchange -> send(exchange, 200, "<html/>"));
    pages.put(
        "/short",
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write(schema("").getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("the connection drops");
        });
    publish("/large", " ".repeat(1_000_000));
    pages.put("/silent", exchange -> {});
    String timeout = path.equals("/silent") ? " --timeout 2" : "";

    Workspace.Run run = workspace.xsdc("vendor --max-size 1 --out ~/out ~/order.xsd" + timeout);

    assertThat(run.err()).contains(says);
    assertThat(run.status()).isEqualTo(status);
    assertThat(Files.exists(workspace.file("out"))).isFalse();
  }

  @Test
  void keepsACatalogThatSomebodyWrote() throws IOException {
    workspace.write("out/catalog.xml", "<mine/>");

    assertThat(workspace.xsdc("vendor --out ~/out ~/order.xsd").err()).contains("will not replace");
    assertThat(files("out")).containsExactly("catalog.xml");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsNoLinkOutOfTheFolder() throws IOException {
    importFromTheWeb("/deep/small.xsd");
    publish("/deep/small.xsd", SMALL);
    Files.createSymbolicLink(
        Files.createDirectory(workspace.file("out")).resolve(hostFolder),
        Files.createDirectory(workspace.file("elsewhere")));

    assertThat(workspace.xsdc("vendor --out ~/out ~/order.xsd").status()).isEqualTo(2);
    assertThat(workspace.file("elsewhere").toFile().list()).isEmpty();
    assertThat(files("out")).isEmpty();
  }

  @Test
  void goesThroughTheProxyUnlessTheHostIsExempt() throws IOException {
    String login = "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8));
    int proxy =
        serve(
            exchange -> {
              boolean known =
                  login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
              exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
              send(exchange, known ? 200 : 407, schema(SMALL));
            });
    importFromTheWeb("/small.xsd");
    workspace.environment.put("HTTP_PROXY", "http://me:p%40ss@127.0.0.1:" + proxy);

    assertThat(workspace.xsdc("vendor --out ~/out ~/order.xsd").status()).isEqualTo(0);
    assertThat(requests).isEmpty();

    workspace.environment.put("no_proxy", ".internal, 127.0.0.1");
    assertThat(workspace.xsdc("vendor --out ~/out ~/order.xsd").err()).contains("404");
  }
}
