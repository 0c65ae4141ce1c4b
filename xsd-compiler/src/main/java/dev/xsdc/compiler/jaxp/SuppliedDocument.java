package dev.xsdc.compiler.jaxp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.xsdc.compiler.output.Digests;
import dev.xsdc.compiler.source.SchemaInput;
import java.net.URI;
import java.util.function.Supplier;

/** A document from the caller or its resolver, with a name for its content that a cache can use. */
record SuppliedDocument(SchemaInput input, Supplier<String> content) {
  /** The compiler reads such a document, and lists it among its dependencies. */
  static SuppliedDocument at(URI address) {
    return new SuppliedDocument(SchemaInput.of(address), () -> "unread");
  }

  static SuppliedDocument ofText(URI address, String text) {
    return new SuppliedDocument(
        SchemaInput.ofText(address, text), () -> "text " + Digests.of(text));
  }

  static SuppliedDocument ofBytes(URI address, byte[] bytes) {
    return new SuppliedDocument(
        SchemaInput.ofBytes(address, bytes),
        () -> "bytes " + Digests.of(new String(bytes, ISO_8859_1)));
  }

  /** Equal only for the same content at the same address. */
  String identity() {
    return input.uri() + " " + content.get();
  }
}
