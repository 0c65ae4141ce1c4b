package dev.xsdc.runtime.spi.xpath.op;

/** The one collation there is: by Unicode code point. */
public final class Collations {
  public static final String CODEPOINT =
      "http://www.w3.org/2005/xpath-functions/collation/codepoint";

  private Collations() {}

  /** Unlike {@link String#compareTo}, this puts supplementary characters after U+FFFF. */
  public static int compare(String a, String b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.codePointAt(i) - b.codePointAt(i);
      }
    }
    return a.length() - b.length();
  }
}
