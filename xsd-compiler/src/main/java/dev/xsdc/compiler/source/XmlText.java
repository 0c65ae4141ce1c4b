package dev.xsdc.compiler.source;

import dev.xsdc.runtime.spi.value.XmlNames;
import java.util.regex.Pattern;

/** The lexical rules of XML that reading a schema document needs. */
public final class XmlText {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)");

  private XmlText() {}

  /** By XML 1.1, which has the names of XML 1.0 in its fifth edition. */
  public static boolean isNcName(String text) {
    return XmlNames.isNCName(text);
  }

  public static boolean isQName(String text) {
    int colon = text.indexOf(':');
    return (colon < 0 || isNcName(text.substring(0, colon))) && isNcName(text.substring(colon + 1));
  }

  static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }
}
