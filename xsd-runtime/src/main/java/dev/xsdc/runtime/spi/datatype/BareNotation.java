package dev.xsdc.runtime.spi.datatype;

/** A NOTATION type with no enumeration. It can validate nothing (Part 2, 3.3.19). */
public final class BareNotation extends SimpleType {
  public static final SimpleType INSTANCE = new BareNotation();

  private BareNotation() {}

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    return false;
  }

  @Override
  public Fault diagnose(String text, ValueContext context) {
    return Fault.of(
        "enumeration-required-notation",
        "be a notation that its type enumerates",
        "the type enumerates none",
        "");
  }

  @Override
  public SimpleValue value(String text, ValueContext context) {
    throw new IllegalArgumentException("no text is valid");
  }
}
