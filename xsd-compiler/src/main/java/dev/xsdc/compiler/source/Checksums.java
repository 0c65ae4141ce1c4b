package dev.xsdc.compiler.source;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Tells whether the user's own files have changed. A JVM that has just started needs a tenth of a
 * second for the SHA-256 of a large schema, and no time for these.
 */
public final class Checksums {
  private Checksums() {}

  /** The length and two independent CRCs, in hexadecimal. */
  public static String of(byte[] content) {
    StringBuilder text = new StringBuilder(HexFormat.of().toHexDigits(content.length));
    for (Checksum checksum : new Checksum[] {new CRC32(), new CRC32C()}) {
      checksum.update(content);
      text.append(HexFormat.of().toHexDigits((int) checksum.getValue()));
    }
    return text.toString();
  }
}
