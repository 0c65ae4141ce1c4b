package dev.xsdc.conformance.random;

/** The features that one random schema draws on. */
enum Dialect {
  XSD_10,
  XSD_11,

  /**
   * Xerces gives assertions wrong values for nilled elements, padded text and members of unions, so
   * these schemas go without those.
   */
  ASSERTIONS;

  boolean xsd11() {
    return this != XSD_10;
  }

  boolean asserts() {
    return this == ASSERTIONS;
  }
}
