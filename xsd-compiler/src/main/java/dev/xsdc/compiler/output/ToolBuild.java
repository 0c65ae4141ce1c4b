package dev.xsdc.compiler.output;

import dev.xsdc.runtime.CompiledSchema;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Identifies the running compiler, so that what another one produced is never reused. */
public final class ToolBuild {
  private static @Nullable String fingerprint;

  private ToolBuild() {}

  /** The release, as the jar's manifest gives it. */
  public static String version() {
    String version = ToolBuild.class.getPackage().getImplementationVersion();
    return version == null ? "(unreleased)" : version;
  }

  /** Changes with the code of the compiler or the runtime, even if their version does not. */
  static synchronized String fingerprint() {
    if (fingerprint == null) {
      try {
        CRC32 checksum = new CRC32();
        URL compiler = codeOf(ToolBuild.class);
        URL runtime = codeOf(CompiledSchema.class);
        add(compiler, checksum);
        if (!runtime.toString().equals(compiler.toString())) {
          add(runtime, checksum);
        }
        fingerprint = version() + " " + checksum.getValue();
      } catch (IOException | URISyntaxException e) {
        // Unknown code equals no other.
        fingerprint = UUID.randomUUID().toString();
      }
    }
    return fingerprint;
  }

  private static URL codeOf(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      throw new IOException("it is not known where " + type + " comes from");
    }
    return source.getLocation();
  }

  private static void add(URL code, CRC32 checksum) throws IOException, URISyntaxException {
    String address = code.toString();
    if (address.matches("jar:nested:.*!/")) {
      // Spring Boot's jar within a jar: its own handler reads the inner one as a whole.
      URI inner = new URI(address.substring("jar:".length(), address.length() - "!/".length()));
      try (InputStream in = inner.toURL().openStream()) {
        checksum.update(in.readAllBytes());
      }
    } else if (code.getProtocol().equals("file")) {
      add(Path.of(code.toURI()), checksum);
    } else {
      throw new IOException(address + " is not a local file");
    }
  }

  private static void add(Path code, CRC32 checksum) throws IOException {
    if (Files.isRegularFile(code)) {
      checksum.update(Files.readAllBytes(code));
      return;
    }
    try (Stream<Path> files = Files.walk(code.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        checksum.update(Files.readAllBytes(file));
      }
    }
  }
}
