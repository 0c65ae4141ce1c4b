package dev.xsdc.runtime.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attribute uses of a type, for what its generated check leaves to the engine. */
public final class AttributeUses {
  /** In schema order. */
  public final List<AttributeUse> all;

  /** The optional ones that have a value to fill in. */
  public final List<AttributeUse> defaulted;

  /** Ascending: the symbol of each name in the high half, its index in the low one. */
  private final long[] byName;

  AttributeUses(int[] numbers, SchemaTables tables) {
    all = new ArrayList<>(numbers.length);
    defaulted = new ArrayList<>(0);
    byName = new long[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      AttributeUse use = tables.attribute(numbers[i]);
      all.add(use);
      byName[i] = (long) use.name << 32 | (i + 1);
      if (use.value != null && !use.required) {
        defaulted.add(use);
      }
    }
    Arrays.sort(byName);
  }

  public @Nullable AttributeUse named(int symbol) {
    int next = -Arrays.binarySearch(byName, (long) symbol << 32) - 1;
    return next < byName.length && byName[next] >> 32 == symbol
        ? all.get((int) byName[next] - 1)
        : null;
  }
}
