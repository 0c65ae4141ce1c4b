package dev.xsdc.conformance.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;

/** Opens the entities that lie within the suite, and no others. */
record SuiteFiles(Path root) implements EntityResolver {
  @Override
  public InputSource resolveEntity(@Nullable String publicId, String systemId) throws IOException {
    Path file;
    try {
      file = systemId.startsWith("file:") ? Path.of(URI.create(systemId)).normalize() : null;
    } catch (IllegalArgumentException e) {
      throw new IOException(systemId + " is not the address of a file", e);
    }
    if (file == null || !file.startsWith(root)) {
      throw new IOException(systemId + " is outside the suite");
    }
    return open(file);
  }

  static InputSource open(Path file) throws IOException {
    InputSource input = new InputSource(new ByteArrayInputStream(Files.readAllBytes(file)));
    input.setSystemId(file.toUri().toString());
    return input;
  }
}
