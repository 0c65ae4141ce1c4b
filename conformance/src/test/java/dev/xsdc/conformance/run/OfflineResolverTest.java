package dev.xsdc.conformance.run;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.ls.LSInput;

class OfflineResolverTest {
  @TempDir Path folder;

  @Test
  void suppliesAStreamWhetherOrNotTheAddressIsLocal() throws Exception {
    Files.writeString(folder.resolve("local.xsd"), "text");
    Path catalog =
        Files.writeString(
            folder.resolve("catalog.xml"),
            """
            <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
              <uri name="urn:example:mapped" uri="local.xsd"/>
            </catalog>
            """);
    OfflineResolver resolver = new OfflineResolver(List.of(catalog.toUri()));
    Function<String, LSInput> resolve =
        location ->
            resolver.resolveResource(
                XMLConstants.W3C_XML_SCHEMA_NS_URI,
                null,
                null,
                location,
                catalog.toUri().toString());

    assertThat(resolve.apply("local.xsd").getByteStream().readAllBytes()).hasLength(4);
    assertThat(resolve.apply("urn:example:mapped").getByteStream().readAllBytes()).hasLength(4);
    assertThrows(IOException.class, resolve.apply("urn:example:other").getByteStream()::read);
  }
}
