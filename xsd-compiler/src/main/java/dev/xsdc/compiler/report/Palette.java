package dev.xsdc.compiler.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The look of text on a terminal. Whatever it paints, it also makes safe to print. */
public enum Palette {
  PLAIN,
  COLOUR;

  private static final Pattern HEADLINE = Pattern.compile("(.*?:) (error:|warning:|note:) (.*)");

  public String bold(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  public String bad(String text) {
    return paint("1;31", text);
  }

  public String caution(String text) {
    return paint("1;33", text);
  }

  public String good(String text) {
    return paint("32", text);
  }

  /** One line of messages in javac's form. */
  public String message(String line) {
    if (this == PLAIN) {
      return Escapes.visible(line);
    }
    Matcher headline = HEADLINE.matcher(line);
    if (headline.matches()) {
      String kind = headline.group(2);
      return bold(headline.group(1))
          + " "
          + (kind.equals("error:") ? bad(kind) : caution(kind))
          + " "
          + Escapes.visible(headline.group(3));
    }
    return Escapes.visible(line);
  }

  private String paint(String style, String text) {
    String visible = Escapes.visible(text);
    return this == COLOUR ? "\033[" + style + "m" + visible + "\033[0m" : visible;
  }
}
