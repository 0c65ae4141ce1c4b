package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.ArrayList;
import java.util.List;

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
    if (text.length() <= CONSTANT_LENGTH) {
      return constant(text);
    }
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += CONSTANT_LENGTH) {
      pieces.add(constant(text.substring(start, Math.min(text.length(), start + CONSTANT_LENGTH))));
    }
    return CodeBlock.of("$T.join(\"\",\n$L)", String.class, CodeBlock.join(pieces, ",\n"));
  }

  private static CodeBlock constant(String text) {
    StringBuilder source = new StringBuilder("\"");
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      if (source.length() - lineStart >= LINE_LENGTH) {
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
        source.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return CodeBlock.of("$L", source.append('"').toString());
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
}
