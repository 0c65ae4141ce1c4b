package dev.xsdc.runtime.xml;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests on eight bytes at a time, the first being the lowest of a {@code long}. */
public final class Words {
  public static final long ONES = 0x0101010101010101L;
  public static final long HIGH_BITS = ONES << 7;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** The eight bytes from an index on. */
  public static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /**
   * Sets the high bit of the first byte that equals those of {@code wanted}, which are ASCII and
   * all the same. Later bytes, and those outside ASCII, may be marked as well.
   */
  public static long marksEqual(long word, long wanted) {
    return (word ^ wanted) - ONES;
  }

  /** Likewise for the first control character or byte outside ASCII. */
  public static long marksUnusual(long word) {
    return word | (word - ' ' * ONES);
  }

  /** The index of the first byte that is not zero; 8 if there is none. */
  public static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Keeps the first bytes of a word: none for a count below 1, and all for one over 7. */
  public static long mask(int count) {
    return count >= Long.BYTES ? -1 : count <= 0 ? 0 : (1L << (count * Byte.SIZE)) - 1;
  }
}
