package dev.xsdc.compiler.source;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Turns schema locations into addresses, and addresses into names for messages. */
public final class Uris {
  private static final String JAR_SEPARATOR = "!/";
  private static final String UNSAFE = "\"<>^`{|}";

  private Uris() {}

  /**
   * Reads a location as people write them: with spaces, accents, backslashes or a drive letter.
   *
   * @throws URISyntaxException if no escaping makes it a URI
   */
  public static URI parse(String location) throws URISyntaxException {
    return new URI(escape(location));
  }

  static String escape(String location) {
    String slashed = location.strip().replace('\\', '/');
    boolean driveLetter = slashed.startsWith(":/", 1) && !slashed.startsWith("://", 1);
    StringBuilder escaped = new StringBuilder(driveLetter ? "file:/" : "");
    byte[] bytes = slashed.getBytes(StandardCharsets.UTF_8);
    boolean hasHost = slashed.contains("://[");
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i] & 0xFF;
      if (c <= ' '
          || c >= 0x7F
          || UNSAFE.indexOf(c) >= 0
          || (!hasHost && (c == '[' || c == ']'))
          || (c == '%' && !(isHexDigit(bytes, i + 1) && isHexDigit(bytes, i + 2)))) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
      } else {
        escaped.append((char) c);
      }
    }
    return escaped.toString();
  }

  private static boolean isHexDigit(byte[] bytes, int index) {
    return index < bytes.length && HexFormat.isHexDigit(bytes[index]);
  }

  /** The address of the document at {@code location}, seen from {@code base}. */
  public static URI resolve(URI base, String location) throws URISyntaxException {
    return absolute(join(base, location));
  }

  /** Whether a location is relative, and leads into no folder above that of its base. */
  static boolean staysBelow(String location) {
    try {
      URI uri = parse(location);
      return !uri.isAbsolute()
          && uri.getRawAuthority() == null
          && !uri.getPath().startsWith("/")
          && !uri.getPath().contains("..");
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Resolves a reference, inside a jar too. A closing slash stays as it is. */
  static URI join(URI base, String location) throws URISyntaxException {
    URI reference = parse(location);
    if (reference.isAbsolute()) {
      return reference;
    }
    if (reference.getRawSchemeSpecificPart().isEmpty()) {
      return base;
    }
    if (!base.isOpaque()) {
      return base.resolve(reference);
    }
    String text = base.toString();
    int jar = text.lastIndexOf(JAR_SEPARATOR);
    int pathStart = jar >= 0 ? jar + 1 : base.getScheme().length() + 1;
    return new URI(
        text.substring(0, pathStart) + new URI(text.substring(pathStart)).resolve(reference));
  }

  /** The one spelling of an address; a relative one is taken from the working directory. */
  static URI absolute(URI uri) {
    URI resolved = uri.isAbsolute() ? uri : Path.of("").toAbsolutePath().toUri().resolve(uri);
    Path file = file(resolved);
    return file != null ? file.normalize().toUri() : resolved.normalize();
  }

  /** The local file at {@code uri}; null for any other address, a file on another host included. */
  public static @Nullable Path file(URI uri) {
    if (!"file".equalsIgnoreCase(uri.getScheme())) {
      return null;
    }
    String host = uri.getRawAuthority();
    if (host != null && !host.equalsIgnoreCase("localhost")) {
      return null;
    }
    try {
      if (uri.isOpaque()) {
        return Path.of(uri.getSchemeSpecificPart()).toAbsolutePath();
      }
      // A path that starts with two slashes names a network share on Windows.
      if (uri.getPath().startsWith("//")) {
        return null;
      }
      return Path.of(new URI("file://" + escape(uri.getRawPath())));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  /** A path for a local file, and otherwise the address itself. */
  static String displayName(URI uri) {
    Path file = file(uri);
    if (file != null) {
      return file.toString();
    }
    return uri.isAbsolute() ? uri.toString() : uri.getSchemeSpecificPart();
  }
}
