package dev.xsdc.runtime.input;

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

/** Opens the documents that a caller names, as long as they are on this machine. */
final class LocalAddress {
  private LocalAddress() {}

  static InputStream open(Path file) throws IOException {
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

  /** Opens a path, a {@code file:} address or a {@code jar:file:} address. */
  static InputStream open(String systemId) throws IOException {
    try {
      int entry = systemId.indexOf("!/");
      if (hasScheme(systemId, "jar:") && entry > 0) {
        URI jar = file(systemId.substring("jar:".length(), entry)).toUri();
        URLConnection connection =
            uri("jar:" + jar + systemId.substring(entry)).toURL().openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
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
      return Path.of(address);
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
