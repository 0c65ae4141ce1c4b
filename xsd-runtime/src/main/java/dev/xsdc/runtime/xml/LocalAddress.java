package dev.xsdc.runtime.xml;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the documents that a caller names, as long as they are on this machine. */
public final class LocalAddress {
  /** Spring Boot's address for an entry of a jar in a jar, which has no part for a host. */
  private static final String NESTED_JAR = "jar:nested:";

  private LocalAddress() {}

  /** Whether an absolute address names a file on this machine, or an entry in one. */
  public static boolean isLocal(String address) {
    int entry = address.indexOf("!/");
    String file =
        hasScheme(address, "jar:") && entry > 0
            ? address.substring("jar:".length(), entry)
            : address;
    try {
      return hasScheme(address, NESTED_JAR)
          || (hasScheme(file, "file:") && file(file).isAbsolute());
    } catch (IOException | URISyntaxException | IllegalArgumentException elsewhere) {
      return false;
    }
  }

  /** The absolute address for an address or a path; for null, that of the working folder. */
  public static String absolute(@Nullable String name) {
    // One letter before the colon is a drive.
    int colon = name == null ? -1 : name.indexOf(':');
    if (name != null && colon > 1 && name.lastIndexOf('/', colon) < 0) {
      return name;
    }
    try {
      return file(name == null ? "" : name).toAbsolutePath().toUri().toString();
    } catch (IOException | URISyntaxException | IllegalArgumentException notAPath) {
      return String.valueOf(name);
    }
  }

  /** The address of a system identifier (XML 1.0, 4.2.2), or itself if it is no URI reference. */
  public static String resolve(String systemId, @Nullable String base) {
    String from = absolute(base);
    // The part after an archive resolves as a path does.
    int inner = hasScheme(from, "jar:") ? from.lastIndexOf("!/") + 1 : 0;
    try {
      URI reference = uri(systemId);
      return reference.isAbsolute()
          ? reference.toString()
          : from.substring(0, inner) + uri(from.substring(inner)).resolve(reference);
    } catch (URISyntaxException e) {
      return systemId;
    }
  }

  private static InputStream connect(URI entry) throws IOException {
    URLConnection connection = entry.toURL().openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  public static InputStream open(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        // A channel would cost a cold start some thirty classes.
        return new FileInputStream(file.toFile());
      } catch (FileNotFoundException e) {
        if (Files.isDirectory(file)) {
          throw e;
        }
        // Otherwise Files says better what is wrong.
      }
    }
    return Files.newInputStream(file);
  }

  /** Opens a path, or an address that {@link #isLocal}. */
  public static InputStream open(String systemId) throws IOException {
    try {
      int entry = systemId.indexOf("!/");
      if (hasScheme(systemId, NESTED_JAR)) {
        return connect(uri(systemId));
      } else if (hasScheme(systemId, "jar:") && entry > 0) {
        URI jar = file(systemId.substring("jar:".length(), entry)).toUri();
        return connect(uri("jar:" + jar + systemId.substring(entry)));
      }
      return open(file(systemId));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("\"" + systemId + "\" is not the address of a file", e);
    }
  }

  private static Path file(String address) throws IOException, URISyntaxException {
    if (hasScheme(address, "file:")) {
      URI uri = uri(address);
      if (uri.isOpaque()) {
        return Path.of(uri.getSchemeSpecificPart());
      }
      String host = uri.getAuthority();
      if ((host == null || host.equalsIgnoreCase("localhost")) && !uri.getPath().startsWith("//")) {
        return new File(new URI("file", null, uri.getPath(), null)).toPath();
      }
    } else if (!address.contains("://")) {
      // As a relative URI, "a%20b.xml" names "a b.xml"; as a path, itself.
      Path path = Path.of(address);
      return address.contains("%") && !Files.exists(path) ? Path.of(uri(address).getPath()) : path;
    }
    throw new IOException(
        "\"" + address + "\" is not read, since xsdc opens no network connection; pass a stream");
  }

  /** Addresses that are pieced together by hand often leave spaces as they are. */
  private static URI uri(String address) throws URISyntaxException {
    return new URI(address.replace(" ", "%20"));
  }

  private static boolean hasScheme(String address, String scheme) {
    return address.regionMatches(true, 0, scheme, 0, scheme.length());
  }
}
