package dev.xsdc.compiler.source;

import java.util.regex.Pattern;
import org.apache.xerces.util.XML11Char;

/** The lexical rules of XML that reading a schema document needs. */
public final class XmlText {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)");

  private XmlText() {}

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** By XML 1.1, which has the names of XML 1.0 in its fifth edition. */
  public static boolean isNcName(String text) {
    return XML11Char.isXML11ValidNCName(text);
  }

  public static boolean isQName(String text) {
    int colon = text.indexOf(':');
    return (colon < 0 || isNcName(text.substring(0, colon))) && isNcName(text.substring(colon + 1));
  }

  static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  static String collapse(String text) {
    int first = 0;
    while (first < text.length() && !isSpace(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder collapsed = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        if (!collapsed.isEmpty() && isSpace(text.charAt(i - 1))) {
          collapsed.append(' ');
        }
        collapsed.append(text.charAt(i));
      }
    }
    return collapsed.toString();
  }
}
