package dev.xsdc.runtime.spi.xpath.fn;

/** Functions that look for one string in another (7.5). */
public final class SubstringFunctions {
  /** {@link String#indexOf} takes the product of both lengths at worst: fine up to here. */
  private static final int SHORT = 64;

  private SubstringFunctions() {}

  public static boolean contains(String text, String part) {
    return indexOf(text, part) >= 0;
  }

  public static boolean startsWith(String text, String part) {
    return text.startsWith(part);
  }

  public static boolean endsWith(String text, String part) {
    return text.endsWith(part);
  }

  public static String substringBefore(String text, String part) {
    return text.substring(0, Math.max(indexOf(text, part), 0));
  }

  public static String substringAfter(String text, String part) {
    int index = indexOf(text, part);
    return index < 0 ? "" : text.substring(index + part.length());
  }

  private static int indexOf(String text, String part) {
    if (part.length() <= SHORT || part.length() > text.length()) {
      return text.indexOf(part);
    }
    // Knuth, Morris and Pratt: borders[i] is how much still matches when character i + 1 does not.
    int[] borders = new int[part.length()];
    for (int i = 1; i < part.length(); i++) {
      borders[i] = extend(part, borders, borders[i - 1], part.charAt(i));
    }
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      matched = extend(part, borders, matched, text.charAt(i));
      if (matched == part.length()) {
        return i + 1 - matched;
      }
    }
    return -1;
  }

  private static int extend(String part, int[] borders, int matched, char next) {
    int length = matched;
    while (length > 0 && part.charAt(length) != next) {
      length = borders[length - 1];
    }
    return part.charAt(length) == next ? length + 1 : 0;
  }
}
