package dev.xsdc.compiler.batch;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells addresses from paths, where a user may give either. */
public final class Addresses {
  /** A scheme of one letter would be a drive. */
  private static final Pattern ADDRESS =
      Pattern.compile("(jar:|file:|urn:|[a-zA-Z][\\w+.-]+://).*");

  private Addresses() {}

  public static boolean isAddress(String location) {
    return location.indexOf(':') > 0 && ADDRESS.matcher(location).matches();
  }

  /** The {@code jar:} address of an entry in a jar or zip file. */
  public static URI ofEntry(Path archive, String entry) {
    try {
      String file = archive.toAbsolutePath().toUri().toASCIIString().replace("!", "%21");
      String path = new URI(null, null, "/" + entry.replaceFirst("^/+", ""), null).toASCIIString();
      return new URI("jar:" + file + "!" + path);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("any path can be escaped, but " + entry + " was not", e);
    }
  }
}
