package dev.xsdc.runtime.spi.value;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A value of {@code xs:hexBinary} or {@code xs:base64Binary}. */
public final class BinaryValue {
  private final byte[] bytes;

  /** Takes over {@code bytes}, which must not change afterwards. */
  public BinaryValue(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The octets; not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public String hex() {
    return HexFormat.of().withUpperCase().formatHex(bytes);
  }

  public String base64() {
    return Base64.getEncoder().encodeToString(bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BinaryValue binary && Arrays.equals(bytes, binary.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
