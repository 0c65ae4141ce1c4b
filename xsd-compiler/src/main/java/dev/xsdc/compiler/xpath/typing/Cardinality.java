package dev.xsdc.compiler.xpath.typing;

/** How many items a sequence has; each constant allows all that those before it do. */
public enum Cardinality {
  ONE(""),
  OPTIONAL("?"),
  MANY("*");

  private final String indicator;

  Cardinality(String indicator) {
    this.indicator = indicator;
  }

  /** Of a sequence that is either of two, or that has the one for each item of the other. */
  public Cardinality or(Cardinality other) {
    return compareTo(other) >= 0 ? this : other;
  }

  @Override
  public String toString() {
    return indicator;
  }
}
