package dev.xsdc.runtime.spi.content;

import java.util.Arrays;

/** An all-group whose members repeat, or that is too wide for a bit mask: a counter per member. */
public final class AllTable extends TableModel {
  private final boolean optional;
  private final long[] bounds;

  /**
   * Takes the tables.
   *
   * @param optional whether no children at all are fine
   * @param bounds the minimum and maximum of each member
   */
  public AllTable(
      boolean optional, String bounds, String names, String terms, NameClass... nameClasses) {
    super(names, terms, nameClasses);
    this.optional = optional;
    this.bounds = Numbers.parseLongs(bounds);
  }

  @Override
  boolean advance(Cursor at, int member) {
    at.counted = true;
    if (at.state == 0) {
      at.reserve(bounds.length / 2);
      Arrays.fill(at.counts, 0, bounds.length / 2, 0);
    }
    if (at.counts[member] == bounds[2 * member + 1]) {
      return false;
    }
    at.counts[member]++;
    at.state = 1;
    return true;
  }

  @Override
  public boolean canEnd(Cursor at) {
    at.counted = true;
    if (at.state == 0) {
      return optional;
    }
    for (int member = 0; member < bounds.length / 2; member++) {
      if (at.counts[member] < bounds[2 * member]) {
        return false;
      }
    }
    return true;
  }
}
