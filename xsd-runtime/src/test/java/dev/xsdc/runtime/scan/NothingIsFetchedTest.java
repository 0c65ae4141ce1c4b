package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.EventLog;
import dev.xsdc.runtime.adapter.Input;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Offers a file and a loopback server of its own, and checks that neither is ever read. */
class NothingIsFetchedTest {
  private static final String DTD = "<!ENTITY secret 'fetched'><!ATTLIST a b CDATA 'fetched'>";

  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String webAddress;
  private List<String> addresses;

  @BeforeEach
  void offer(@TempDir Path folder) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    webAddress = "http://localhost:" + server.getAddress().getPort() + "/x";
    addresses = List.of(webAddress, Files.writeString(folder.resolve("x"), DTD).toUri().toString());
  }

  @AfterEach
  void nothingWasRequested() {
    server.stop(0);
    assertThat(requests.get()).isEqualTo(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <!DOCTYPE a SYSTEM '@'><a/>                               | </a@
          <!DOCTYPE a [<!ENTITY e SYSTEM '@'>]><a/>                 | </a@
          <!DOCTYPE a [<!ENTITY e SYSTEM '@'>]><a>&e;</a>           | [xsdc-external-entity]
          <!DOCTYPE a [<!ENTITY % e SYSTEM '@'>%e;]><a/>            | </a@
          <!DOCTYPE a [<!ENTITY e SYSTEM '@'>]><a b='&e;'/>         | [xml-not-well-formed]
          <!DOCTYPE a SYSTEM '@'><a>&secret;</a>                    | &secret; is not declared
          <!DOCTYPE a SYSTEM '@'><a b='&secret;'/>                  | &secret; is not declared
          <?xml version='1.1'?><!DOCTYPE a SYSTEM '@'><a b='&secret;'/> | &secret; is not declared
          """)
  void readsNothingThatADocumentNames(String document, String outcome) {
    for (String address : addresses) {
      String actual = EventLog.ofBoth(document.replace("@", address));

      assertThat(actual).contains(outcome);
      assertThat(actual).doesNotContain("fetched ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"@", "jar:@!/a.xml"})
  void opensNoWebAddressForTheCallerEither(String address) {
    Input input = Input.of(new StreamSource(address.replace("@", webAddress)));

    IOException e =
        assertThrows(
            IOException.class, () -> input.send(ValidationOptions.defaults(), new EventLog()));

    assertThat(e).hasMessageThat().contains("opens no network connection");
  }
}
