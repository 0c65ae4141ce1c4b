package dev.xsdc.compiler.output;

import dev.xsdc.runtime.spi.value.Builtin;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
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
        for (Path code :
            new LinkedHashSet<>(List.of(codeOf(ToolBuild.class), codeOf(Builtin.class)))) {
          try (Stream<Path> files = Files.walk(code.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
              checksum.update(Files.readAllBytes(file));
            }
          }
        }
        fingerprint = version() + " " + checksum.getValue();
      } catch (IOException | URISyntaxException e) {
        // Unknown code equals no other.
        fingerprint = UUID.randomUUID().toString();
      }
    }
    return fingerprint;
  }

  private static Path codeOf(Class<?> type) throws IOException, URISyntaxException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      throw new IOException(type + " does not come from a file");
    }
    return Path.of(source.getLocation().toURI());
  }
}
