package dev.xsdc.runtime.spi.xpath.regex;

import dev.xsdc.runtime.spi.value.XmlNames;
import org.jspecify.annotations.Nullable;

/** The characters of an escape such as {@code \d} or {@code \P{IsGreek}}, by the JDK's Unicode. */
final class NamedCharacters {
  /** The name of each general category, at twice its {@link Character#getType} number. */
  private static final String CATEGORIES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--Co--PdPsPePcPoSmScSkSoPiPf";

  private final char escape;
  private final boolean complement;
  private final int categories;
  private final Character.@Nullable UnicodeBlock block;

  private NamedCharacters(int escape, int categories, Character.@Nullable UnicodeBlock block) {
    this.escape = (char) Character.toLowerCase(escape);
    this.complement = Character.isUpperCase(escape);
    this.categories = categories;
    this.block = block;
  }

  /**
   * The set, or null if there is no such escape.
   *
   * @param property what stands in the braces of {@code \p}
   */
  static @Nullable NamedCharacters of(int escape, String property) {
    return switch (escape) {
      case 's', 'S', 'i', 'I', 'c', 'C' -> new NamedCharacters(escape, 0, null);
      case 'd', 'D' -> new NamedCharacters(escape, categories("Nd"), null);
      case 'w', 'W' ->
          new NamedCharacters(escape, ~(categories("P") | categories("Z") | categories("C")), null);
      case 'p', 'P' -> property(escape, property);
      default -> null;
    };
  }

  private static @Nullable NamedCharacters property(int escape, String name) {
    if (name.equals("IsPrivateUse")) {
      // Unicode 3.1's name for what are now three blocks.
      return new NamedCharacters(escape, categories("Co"), null);
    } else if (!name.startsWith("Is")) {
      int categories = categories(name);
      return categories == 0 ? null : new NamedCharacters(escape, categories, null);
    } else if (name.indexOf(' ') >= 0 || name.indexOf('_') >= 0) {
      return null;
    }
    try {
      return new NamedCharacters(escape, 0, Character.UnicodeBlock.forName(name.substring(2)));
    } catch (IllegalArgumentException noSuchBlock) {
      return null;
    }
  }

  private static int categories(String name) {
    int bits = 0;
    if ((name.length() == 1 || name.length() == 2) && Character.isLetter(name.charAt(0))) {
      for (int i = 0; i < CATEGORIES.length(); i += 2) {
        bits |= CATEGORIES.startsWith(name, i) ? 1 << (i / 2) : 0;
      }
    }
    return bits;
  }

  boolean contains(int c) {
    boolean listed =
        switch (escape) {
          case 's' -> c == ' ' || c == '\t' || c == '\n' || c == '\r';
          case 'i' -> c == ':' || XmlNames.isStart(c, true);
          case 'c' -> c == ':' || XmlNames.isPart(c, true);
          default ->
              block == null
                  ? (categories >>> Character.getType(c) & 1) != 0
                  : block.equals(Character.UnicodeBlock.of(c));
        };
    return listed != complement;
  }
}
