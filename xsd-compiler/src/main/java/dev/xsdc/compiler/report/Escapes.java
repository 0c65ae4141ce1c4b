package dev.xsdc.compiler.report;

import java.util.HexFormat;

/** Keeps text from documents, schemas and file names from acting as markup or terminal commands. */
public final class Escapes {
  private Escapes() {}

  /** The text on one line, with every character that a terminal would obey spelled out. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> appendVisible(out, c));
    return out.toString();
  }

  /** A JSON string, quotes included. */
  static String json(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** One line of XML character data, or an attribute value in double quotes. */
  public static String xml(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static void appendVisible(StringBuilder out, int c) {
    if (isHidden(c)) {
      for (char unit : Character.toChars(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits(unit));
      }
    } else {
      out.appendCodePoint(c);
    }
  }

  /** Format characters include those that reverse the direction of text. */
  private static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> c == 0xFFFE || c == 0xFFFF;
    };
  }
}
