package dev.xsdc.compiler.batch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * The content of a {@code .gz} file.
 *
 * @param packed the compressed bytes
 */
record GzipDocument(Document packed, long compressedSize, Expansion expansion)
    implements CompressedDocument {
  private static final String SUFFIX = ".gz";
  private static final int BUFFER_BYTES = 1 << 16;

  static boolean isGzip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** The name that the file has once it is expanded. */
  static String plainName(String name) {
    return isGzip(name) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  @Override
  public String name() {
    return packed.name();
  }

  @Override
  public URI base() {
    return packed.base();
  }

  @Override
  public InputStream open() throws IOException {
    InputStream in = packed.open();
    try {
      return expansion.limit(new GZIPInputStream(in, BUFFER_BYTES), compressedSize);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public void release() throws IOException {
    packed.release();
  }
}
