package dev.xsdc.compiler.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries of local jars, and of the folders and jars inside them. Spring Boot gives those
 * addresses such as {@code jar:nested:/app.jar/!BOOT-INF/lib/a.jar!/a.xsd}, and before version 3.2
 * {@code jar:file:/app.jar!/BOOT-INF/classes!/a.xsd}.
 */
final class JarEntries {
  private static final String SEPARATOR = "!/";
  private static final String NESTED = "nested:";

  private JarEntries() {}

  static boolean isEntry(URI uri) {
    return "jar".equalsIgnoreCase(uri.getScheme());
  }

  static byte[] read(URI uri) throws IOException {
    String address = uri.getRawSchemeSpecificPart();
    if (address.startsWith(NESTED)) {
      address = "file:" + address.substring(NESTED.length()).replaceFirst("/!", SEPARATOR);
    }
    List<String> steps = List.of(address.split(SEPARATOR, -1));
    if (steps.size() < 2) {
      throw new AbsentDocumentException("a jar address needs \"!/\" before the name of the entry");
    }
    try (ZipFile jar = new ZipFile(LocalFiles.existingFile(new URI(steps.get(0))).toFile())) {
      byte[] content = null;
      String name = "";
      for (String step : steps.subList(1, steps.size())) {
        name = join(name, step);
        byte[] entry = content == null ? entry(jar, name) : entry(content, name);
        // A step that is no entry is a folder, which the next step goes on from.
        if (entry != null) {
          content = entry;
          name = "";
        }
      }
      if (content == null || !name.isEmpty() || address.endsWith("/")) {
        throw new AbsentDocumentException("the jar has no such entry");
      }
      return content;
    } catch (URISyntaxException e) {
      throw new AbsentDocumentException("it is not a valid address");
    }
  }

  private static String join(String folder, String step) throws URISyntaxException {
    String path = new URI("file:///" + step).normalize().getPath().substring(1);
    return folder.isEmpty() || folder.endsWith("/") ? folder + path : folder + "/" + path;
  }

  private static byte @Nullable [] entry(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null || entry.isDirectory()) {
      return null;
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private static byte @Nullable [] entry(byte[] jar, String name) throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.getName().equals(name) && !entry.isDirectory()) {
          return in.readAllBytes();
        }
      }
      return null;
    }
  }
}
