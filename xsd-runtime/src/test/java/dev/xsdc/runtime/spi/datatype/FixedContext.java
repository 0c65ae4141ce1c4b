package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.Limit;

/** A context in which the prefixes "p" and "same" are bound to one namespace. */
record FixedContext(boolean xsd11) implements ValueContext {
  static final ValueContext XSD_10 = new FixedContext(false);
  static final ValueContext XSD_11 = new FixedContext(true);

  @Override
  public String namespace(String prefix) {
    return prefix.equals("p") || prefix.equals("same") ? "urn:p" : null;
  }

  @Override
  public boolean xml11() {
    return false;
  }

  @Override
  public int limit(Limit limit) {
    return limit.defaultValue();
  }

  @Override
  public char[] scratch(int length) {
    return new char[length];
  }
}
