package dev.xsdc.conformance.report;

/** How a test ended. */
public enum Outcome {
  PASS("Pass"),
  /** The verdict differs from the expected one. */
  FAIL("Fail"),
  /** The suite asserts nothing for this processor. */
  SKIP("Skip"),
  /** There is no verdict: a crash, a time-out or a refusal. */
  ERROR("Error");

  private final String label;

  Outcome(String label) {
    this.label = label;
  }

  public boolean isBad() {
    return this == FAIL || this == ERROR;
  }

  @Override
  public String toString() {
    return label;
  }
}
