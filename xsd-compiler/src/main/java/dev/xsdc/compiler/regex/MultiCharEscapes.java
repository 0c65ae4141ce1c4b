package dev.xsdc.compiler.regex;

import dev.xsdc.compiler.automata.pattern.CodePointSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sets of {@code .}, {@code \s}, {@code \i}, {@code \c}, {@code \d} and {@code \w}. */
final class MultiCharEscapes {
  static final CodePointSet DOT = ranges('\n', '\n', '\r', '\r').complement();

  private static final CodePointSet SPACE = ranges('\t', '\n', '\r', '\r', ' ', ' ');

  /** NameStartChar, of XML 1.0 Fifth Edition and XML 1.1. */
  private static final CodePointSet NAME_START =
      ranges(
          ':', ':', 'A', 'Z', '_', '_', 'a', 'z', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D,
          0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900,
          0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF);

  private static final CodePointSet NAME =
      CodePointSet.union(
          List.of(
              NAME_START, ranges('-', '.', '0', '9', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040)));

  /** Apart, so that most schemas never load the Unicode tables. */
  private static final class Unicode {
    static final CodePointSet DIGIT = category("Nd");
    static final CodePointSet WORD =
        CodePointSet.union(List.of(category("P"), category("Z"), category("C"))).complement();

    private static CodePointSet category(String name) {
      return Objects.requireNonNull(UnicodeData.category(name));
    }
  }

  private MultiCharEscapes() {}

  /** The set for the letter after a backslash, or null if it names none. */
  static @Nullable CodePointSet of(int letter) {
    CodePointSet set =
        switch (letter) {
          case 's', 'S' -> SPACE;
          case 'i', 'I' -> NAME_START;
          case 'c', 'C' -> NAME;
          case 'd', 'D' -> Unicode.DIGIT;
          case 'w', 'W' -> Unicode.WORD;
          default -> null;
        };
    return set != null && letter <= 'Z' ? set.complement() : set;
  }

  private static CodePointSet ranges(int... firstAndLast) {
    return CodePointSet.union(
        IntStream.range(0, firstAndLast.length / 2)
            .mapToObj(i -> CodePointSet.range(firstAndLast[2 * i], firstAndLast[2 * i + 1]))
            .toList());
  }
}
