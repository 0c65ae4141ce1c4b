package dev.xsdc.compiler.options;

/** The version of XML Schema to compile by. */
public enum XsdVersion {
  V1_0("1.0"),
  V1_1("1.1"),

  /**
   * XSD 1.1, unless the schema has errors in it, or {@code vc:} attributes leave one of its
   * namespaces empty, and XSD 1.0 has neither problem. The stages of the compiler never see this.
   */
  AUTO("auto");

  private final String number;

  XsdVersion(String number) {
    this.number = number;
  }

  /**
   * The version written as {@code auto}, {@code 1.0} or {@code 1.1}.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static XsdVersion parse(String number) {
    for (XsdVersion version : values()) {
      if (version.number.equals(number)) {
        return version;
      }
    }
    throw new IllegalArgumentException(
        "the XSD version must be 1.0 or 1.1, or auto, but is " + number);
  }

  @Override
  public String toString() {
    return number;
  }
}
