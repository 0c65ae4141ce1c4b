package dev.xsdc.runtime.xml;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests on eight bytes at a time, the first being the lowest of a {@code long}. */
public final class Words {
  public static final long ONES = 0x0101010101010101L;
  public static final long HIGH_BITS = ONES << 7;

  /** A process that reads less is done sooner without a {@code VarHandle}, which takes 10 ms. */
  private static final int BYTES_BEFORE_VIEW = 1 << 16;

  /** Threads may race for this, since both ways of reading give the same. */
  static int bytesLeft = BYTES_BEFORE_VIEW;

  private Words() {}

  /** Notes that so many more bytes are about to be read. */
  static void expect(int count) {
    if (bytesLeft > 0) {
      bytesLeft -= count;
    }
  }

  /** The eight bytes from an index on. */
  public static long at(byte[] bytes, int index) {
    return isCold() ? assemble(bytes, index) : view(bytes, index);
  }

  /** Whether too little has been read for {@link #view} to pay. */
  static boolean isCold() {
    return bytesLeft > 0;
  }

  /** The same as {@link #at}, for loops that have asked {@link #isCold} themselves. */
  static long view(byte[] bytes, int index) {
    return (long) View.LONGS.get(bytes, index);
  }

  private static long assemble(byte[] bytes, int index) {
    long word = 0;
    for (int i = Long.BYTES - 1; i >= 0; i--) {
      word = word << Byte.SIZE | (bytes[index + i] & 0xFF);
    }
    return word;
  }

  private static final class View {
    static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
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
