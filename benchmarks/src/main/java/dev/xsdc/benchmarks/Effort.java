package dev.xsdc.benchmarks;

/**
 * How thoroughly to measure.
 *
 * @param scale multiplies the number of rounds and runs
 * @param takesFastest whether a document's time is its shortest, which other load disturbs least
 */
record Effort(double scale, boolean takesFastest) {
  int times(int inFull) {
    return (int) Math.max(1, Math.round(inFull * scale));
  }
}
