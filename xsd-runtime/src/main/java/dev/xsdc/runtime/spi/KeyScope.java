package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.Arrays;

/**
 * The identity constraints of one element declaration, indexed by the names that their selectors
 * end in. An element pays only for the constraints that can select it.
 */
public final class KeyScope {
  /** The {@link #reach} of selectors that start with {@code .//}. */
  public static final int ANY_DEPTH = Integer.MAX_VALUE;

  /** The most steps that any selector has. */
  public final int reach;

  private final int[] referenced;

  /** By name, plus one: the constraints that may select it. */
  private final int[][] byName;

  private final int[] forAnyName;

  /**
   * Takes the tables.
   *
   * @param selected for each name, ascending, in which a selector ends: the name plus one, or 0 for
   *     any name; the number of constraints; their numbers
   * @param referenced the constraints that the keyrefs refer to, ascending
   */
  KeyScope(String selected, String referenced, int reach) {
    int[] rows = Numbers.parse(selected);
    this.referenced = Numbers.parse(referenced);
    this.reach = reach;
    int last = 0;
    for (int at = 0; at < rows.length; at += 2 + rows[at + 1]) {
      last = rows[at];
    }
    byName = new int[last + 1][];
    for (int at = 0; at < rows.length; at += 2 + rows[at + 1]) {
      byName[rows[at]] = Arrays.copyOfRange(rows, at + 2, at + 2 + rows[at + 1]);
    }
    forAnyName = byName[0] == null ? new int[0] : byName[0];
  }

  /** The numbers of the constraints that may select an element of this name. */
  public int[] candidates(int name) {
    int[] found = name + 1 < byName.length ? byName[name + 1] : null;
    return found != null ? found : forAnyName;
  }

  /** Whether a keyref of this scope refers to the constraint. */
  public boolean refersTo(int constraint) {
    return Arrays.binarySearch(referenced, constraint) >= 0;
  }
}
