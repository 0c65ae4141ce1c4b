package dev.xsdc.compiler.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads files and the entries of local jars. There is no other way in, so none to a network. */
final class LocalFiles {
  private LocalFiles() {}

  static boolean isLocal(URI uri) {
    return "jar".equalsIgnoreCase(uri.getScheme()) || Uris.file(uri) != null;
  }

  /** The exception's message is a phrase that says what is wrong. */
  static byte[] read(URI uri) throws IOException {
    if ("jar".equalsIgnoreCase(uri.getScheme())) {
      return readJarEntry(uri.getRawSchemeSpecificPart());
    }
    try {
      return Files.readAllBytes(existingFile(uri));
    } catch (AccessDeniedException e) {
      throw new IOException("permission denied", e);
    } catch (NoSuchFileException e) {
      throw new IOException("no such file", e);
    }
  }

  private static Path existingFile(URI uri) throws IOException {
    Path file = Uris.file(uri);
    if (file == null) {
      throw new IOException(
          "xsdc reads only local files and jars; map the address to a local copy with --catalog");
    }
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (!Files.exists(file)) {
      throw new IOException("no such file");
    }
    if (!Files.isRegularFile(file)) {
      // A device or pipe might never end.
      throw new IOException("it is not a regular file");
    }
    return file;
  }

  private static byte[] readJarEntry(String address) throws IOException {
    int separator = address.indexOf("!/");
    if (separator < 0) {
      throw new IOException("a jar address needs \"!/\" before the name of the entry");
    }
    try (ZipFile jar =
        new ZipFile(existingFile(new URI(address.substring(0, separator))).toFile())) {
      String name = new URI(address.substring(separator + 1)).normalize().getPath();
      ZipEntry entry = name == null || name.isEmpty() ? null : jar.getEntry(name.substring(1));
      if (entry == null || entry.isDirectory()) {
        throw new IOException("the jar has no such entry");
      }
      try (InputStream in = jar.getInputStream(entry)) {
        return in.readAllBytes();
      }
    } catch (URISyntaxException e) {
      throw new IOException("it is not a valid address", e);
    }
  }
}
