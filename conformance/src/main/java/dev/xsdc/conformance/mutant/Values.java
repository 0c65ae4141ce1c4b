package dev.xsdc.conformance.mutant;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Slightly wrong values. */
final class Values {
  private static final int LONGEST_BORROWED = 200;
  private static final String CHARACTERS = "0123456789.,:+-_ TZEPaxé%#/=";
  private static final List<String> COMMON =
      List.of("", "0", "1", "2", "-1", "1.5", "true", "false", "unbounded", "2024-02-30");

  private Values() {}

  /** A value like {@code value}, or the one that stands elsewhere in the document. */
  static String near(String value, String elsewhere, Random random) {
    int[] characters = value.codePoints().toArray();
    int at = random.nextInt(characters.length + 1);
    int after = Math.min(at + 1, characters.length);
    String head = new String(characters, 0, at);
    String tail = new String(characters, after, characters.length - after);
    char typo = CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
    return switch (random.nextInt(10)) {
      case 0 -> head + tail;
      case 1 -> head + typo + tail;
      case 2 -> head + typo + value.substring(head.length());
      case 3 -> head;
      case 4 -> " " + value + "\n";
      case 5 -> value.toUpperCase(Locale.ROOT);
      case 6 -> value.repeat(2 + random.nextInt(3));
      case 7 -> COMMON.get(random.nextInt(COMMON.size()));
      default -> elsewhere.length() <= LONGEST_BORROWED ? elsewhere : "-" + value;
    };
  }
}
