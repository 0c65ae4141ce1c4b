package dev.xsdc.compiler.source;

import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A schema document, catalog or entity that a compilation looked for.
 *
 * @param digest the SHA-256 of its bytes in hexadecimal, or "" if it could not be read
 */
public record Dependency(URI uri, String digest) {
  static Dependency of(URI uri, byte @Nullable [] content) {
    try {
      return new Dependency(
          uri,
          content == null
              ? ""
              : HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Whether reading the file or jar entry again gives what the compilation saw. */
  public boolean isCurrent() {
    try {
      return equals(of(uri, LocalFiles.read(uri)));
    } catch (IOException e) {
      return digest.isEmpty();
    }
  }
}
