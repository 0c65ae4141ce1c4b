package dev.xsdc.compiler.batch;

import java.io.IOException;
import java.io.InputStream;

/**
 * The limit on how far a compressed document may expand.
 *
 * @param ratio how many times its compressed size a document may have
 */
public record Expansion(int ratio) {
  public static final int DEFAULT_RATIO = 200;

  /** A document this small costs nothing, however well it was compressed. */
  private static final long ALWAYS_ALLOWED = 1 << 20;

  /** The refusal of a document that goes past the limit. */
  static final class Exceeded extends IOException {
    private static final long serialVersionUID = 1L;

    private Exceeded(int ratio) {
      super(
          "the document expands to more than "
              + ratio
              + " times its compressed size; to validate it, raise --max-expansion");
    }
  }

  /** The expanded bytes, which end in {@link Exceeded} at the limit. */
  InputStream limit(InputStream expanded, long compressedSize) {
    return new WatchedStream(expanded) {
      private long size;

      @Override
      void passed(byte[] bytes, int offset, int length) throws Exceeded {
        size += length;
        if (size > ALWAYS_ALLOWED && size > (double) compressedSize * ratio) {
          throw new Exceeded(ratio);
        }
      }
    };
  }
}
