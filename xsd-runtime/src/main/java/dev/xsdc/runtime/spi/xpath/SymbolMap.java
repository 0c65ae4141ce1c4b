package dev.xsdc.runtime.spi.xpath;

import org.jspecify.annotations.Nullable;

/** A small hash table from symbols to values, which does not change once it is shared. */
final class SymbolMap<V> {
  private int[] symbols = new int[2];
  private @Nullable Object[] values = new Object[2];
  private int size;

  @SuppressWarnings("unchecked") // Only put() fills the array.
  @Nullable V get(int symbol) {
    return (V) values[slot(symbol)];
  }

  /** Adds a symbol that is not there yet. */
  void put(int symbol, V value) {
    // Most look-ups miss, and a sparse table tells that from the first slot.
    if (4 * ++size > symbols.length) {
      int[] oldSymbols = symbols;
      @Nullable Object[] oldValues = values;
      symbols = new int[2 * oldSymbols.length];
      values = new Object[symbols.length];
      for (int i = 0; i < oldSymbols.length; i++) {
        if (oldValues[i] != null) {
          place(oldSymbols[i], oldValues[i]);
        }
      }
    }
    place(symbol, value);
  }

  private void place(int symbol, @Nullable Object value) {
    int slot = slot(symbol);
    symbols[slot] = symbol;
    values[slot] = value;
  }

  private int slot(int symbol) {
    int mask = values.length - 1;
    int slot = ((symbol * 0x9E3779B9) >>> 12) & mask;
    while (values[slot] != null && symbols[slot] != symbol) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
