package dev.xsdc.runtime.spi.content;

/**
 * A set of possible counts, kept small. A box holds, for each running counter, the least and the
 * most iterations that may still follow. Boxes that contain or adjoin each other become one, so the
 * set does not grow with the size of the bounds.
 */
final class CountBoxes {
  private CountBoxes() {}

  /** Takes one iteration from the interval at {@code index}. */
  static void spend(long[] boxes, int index) {
    boxes[index] = Math.max(0, boxes[index] - 1);
    if (boxes[index + 1] != Long.MAX_VALUE) {
      boxes[index + 1]--;
    }
  }

  /** Merges the last box of {@code start..end} with the others, and returns the new end. */
  static int absorbLast(long[] boxes, int start, int end, int size) {
    int last = end - size;
    int other = start;
    while (other < last) {
      if (!widen(boxes, last, other, size)) {
        other += size;
        continue;
      }
      System.arraycopy(boxes, other + size, boxes, other, last - other);
      last -= size;
      other = start;
    }
    return last + size;
  }

  /** Makes {@code box} the union of the two, if that union is a box. */
  private static boolean widen(long[] boxes, int box, int other, int size) {
    boolean contains = true;
    boolean contained = true;
    boolean touches = true;
    int differences = 0;
    for (int i = 0; i < size; i += 2) {
      long low = boxes[box + i];
      long high = boxes[box + i + 1];
      long otherLow = boxes[other + i];
      long otherHigh = boxes[other + i + 1];
      contains &= low <= otherLow && otherHigh <= high;
      contained &= otherLow <= low && high <= otherHigh;
      touches &= low - 1 <= otherHigh && otherLow - 1 <= high;
      differences += low != otherLow || high != otherHigh ? 1 : 0;
    }
    if (!contains && !contained && !(touches && differences == 1)) {
      return false;
    }
    for (int i = 0; i < size; i += 2) {
      boxes[box + i] = Math.min(boxes[box + i], boxes[other + i]);
      boxes[box + i + 1] = Math.max(boxes[box + i + 1], boxes[other + i + 1]);
    }
    return true;
  }
}
