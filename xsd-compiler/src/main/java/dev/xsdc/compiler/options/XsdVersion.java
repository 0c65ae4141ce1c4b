package dev.xsdc.compiler.options;

/** The version of XML Schema to compile by. */
public enum XsdVersion {
  V1_0("1.0"),
  V1_1("1.1");

  private final String number;

  XsdVersion(String number) {
    this.number = number;
  }

  /**
   * The version written as {@code 1.0} or {@code 1.1}.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static XsdVersion parse(String number) {
    for (XsdVersion version : values()) {
      if (version.number.equals(number)) {
        return version;
      }
    }
    throw new IllegalArgumentException("the XSD version must be 1.0 or 1.1, but is " + number);
  }

  @Override
  public String toString() {
    return number;
  }
}
