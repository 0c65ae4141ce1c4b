package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.StringJoiner;

/** The only door through which text from a schema enters generated source. */
public final class JavaText {
  /** At three bytes a character, this many stay below the 65,535 bytes of a constant. */
  private static final int CONSTANT_LENGTH = 21_000;

  private static final int LINE_LENGTH = 100;
  private static final int COMMENT_LENGTH = 120;
  private static final int IDENTIFIER_LENGTH = 48;

  private JavaText() {}

  /** An ASCII expression for any string, of any length; a constant if the string is short. */
  public static CodeBlock string(String text) {
    return expression(text, LINE_LENGTH);
  }

  /** The same for source that no person reads, in as few lines as can be. */
  static CodeBlock unbroken(String text) {
    return expression(text, Integer.MAX_VALUE);
  }

  private static CodeBlock expression(String text, int lineLength) {
    if (isShort(text)) {
      return CodeBlock.of("$L", literal(text, lineLength));
    }
    StringJoiner pieces = new StringJoiner(",\n");
    for (int start = 0; start < text.length(); start += CONSTANT_LENGTH) {
      int end = Math.min(text.length(), start + CONSTANT_LENGTH);
      pieces.add(literal(text.substring(start, end), lineLength));
    }
    return CodeBlock.of("$T.join(\"\",\n$L)", String.class, pieces.toString());
  }

  /** Whether a string fits one constant. */
  static boolean isShort(String text) {
    return text.length() <= CONSTANT_LENGTH;
  }

  /** How many constants and calls the expression for a string has. */
  static int operands(String text) {
    return isShort(text) ? 1 : 4 + text.length() / CONSTANT_LENGTH;
  }

  /** The constant for a short string. */
  static String literal(String text) {
    return literal(text, LINE_LENGTH);
  }

  private static String literal(String text, int lineLength) {
    StringBuilder source = new StringBuilder(text.length() + 16).append('"');
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      if (source.length() - lineStart >= lineLength) {
        source.append("\"\n    + \"");
        lineStart = source.length();
      }
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        source.append('\\').append(c);
      } else if (c >= ' ' && c <= '~') {
        source.append(c);
      } else if (c <= 0xFF) {
        // Octal, because javac would read a Unicode escape of a line break as the line's end.
        source.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        source.append(unicodeEscape(c));
      }
    }
    return source.append('"').toString();
  }

  /** One short line that is safe in any comment, Javadoc too. Pass it as a {@code $L} argument. */
  public static String comment(String text) {
    StringBuilder safe = new StringBuilder();
    char previous = '*';
    for (int i = 0; i < text.length() && safe.length() < COMMENT_LENGTH; i++) {
      char c = text.charAt(i) <= ' ' ? ' ' : text.charAt(i);
      if (c > '~' || c == '\\' || (c == '/' && previous == '*')) {
        safe.append('?');
      } else if (c == '@' && (safe.length() == 0 || text.startsWith("@deprecated", i))) {
        safe.append("&#64;");
      } else if (c != ' ' || previous != ' ') {
        safe.append(c);
      }
      previous = c;
    }
    return safe.length() < COMMENT_LENGTH ? safe.toString() : safe + "...";
  }

  /** Text for a Javadoc comment that is published, with all that is special there escaped. */
  static String html(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().limit(2 * COMMENT_LENGTH).toArray()) {
      if (c > '~' || "&<>@*\\{}".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append(c < ' ' ? ' ' : (char) c);
      }
    }
    return safe.toString();
  }

  /** XML names and the signs of a content model, for a comment. They have no slash or backslash. */
  static String names(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(c <= '~' ? String.valueOf(c) : unicodeEscape(c));
    }
    return safe.toString();
  }

  private static String unicodeEscape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  /** Where a component is declared, for a comment. */
  public static String origin(Location location) {
    return comment(location.line() == 0 ? "built in" : location.fileName() + ":" + location.line());
  }

  /** An ASCII identifier in upper camel case that resembles {@code hint}; not unique. */
  public static String identifier(String hint) {
    StringBuilder name = new StringBuilder();
    boolean startsWord = true;
    for (int i = 0; i < hint.length() && name.length() < IDENTIFIER_LENGTH; i++) {
      char c = hint.charAt(i);
      boolean usable = c < 0x80 && Character.isLetterOrDigit(c);
      if (usable) {
        name.append(startsWord ? Character.toUpperCase(c) : c);
      }
      startsWord = !usable;
    }
    return name.length() == 0 || Character.isDigit(name.charAt(0)) ? "X" + name : name.toString();
  }

  /** The same in the style of a constant, such as {@code SHIP_TO}. */
  static String constantName(String hint) {
    String camel = identifier(hint);
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < camel.length(); i++) {
      char c = camel.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && !Character.isUpperCase(camel.charAt(i - 1))) {
        name.append('_');
      }
      name.append(Character.toUpperCase(c));
    }
    return name.toString();
  }
}
