package dev.xsdc.compiler.source;

import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A schema document, catalog or entity that a compilation looked for.
 *
 * @param digest the {@link Checksums} of its bytes, or "" if it could not be read
 */
public record Dependency(URI uri, String digest) {
  public static Dependency of(URI uri, byte @Nullable [] content) {
    return new Dependency(uri, content == null ? "" : Checksums.of(content));
  }

  /** Whether reading the file or jar entry again gives what the compilation saw. */
  public boolean isCurrent() {
    try {
      return digest.equals(Checksums.of(LocalFiles.read(uri)));
    } catch (IOException e) {
      return digest.isEmpty();
    }
  }
}
