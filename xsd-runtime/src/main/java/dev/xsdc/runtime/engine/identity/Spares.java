package dev.xsdc.runtime.engine.identity;

/**
 * Bounds the memory of the tables that are emptied and kept for the next scope or document. Making
 * them anew would be most of what keys cost in a small document.
 */
final class Spares {
  private static final long MOST_BYTES = 1 << 20;

  private long bytes;

  /** Empties a table and returns it, or a new one if it has grown too large to keep. */
  TextTable recycle(TextTable table) {
    bytes += table.capacityBytes() - table.spareBytes;
    table.spareBytes = table.capacityBytes();
    if (bytes > MOST_BYTES) {
      forget(table);
      return new TextTable();
    }
    table.clear();
    return table;
  }

  /** Takes a table that will not be recycled again. */
  void forget(TextTable table) {
    bytes -= table.spareBytes;
    table.spareBytes = 0;
  }
}
