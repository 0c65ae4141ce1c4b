package dev.xsdc.conformance.report;

/**
 * The result of one test.
 *
 * @param name unique within its set
 * @param file the test's main input, relative to the suite
 * @param detail what went wrong; for a skipped test the reason, by which skips are counted
 */
public record TestResult(String set, String name, String file, Outcome outcome, String detail) {
  /** The name by which known-failures files refer to the test. */
  public String id() {
    return set + "/" + name;
  }
}
