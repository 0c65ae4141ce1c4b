package dev.xsdc.compiler.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdc.compiler.automata.pattern.CodePointSet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * General categories and blocks. They come from our own tables and not from the JDK, whose Unicode
 * version would make the generated code differ from one machine to the next.
 */
final class UnicodeData {
  private static final Map<String, CodePointSet> CATEGORIES = withGroups(read("categories.txt"));

  /** Apart, since {@code \d} and {@code \w} need only the categories. */
  private static final class Blocks {
    static final Map<String, CodePointSet> BY_NAME = read("blocks.txt");
  }

  /** The blocks to which the table in XSD 1.0 gives other bounds than Unicode does today. */
  private static final Map<String, CodePointSet> XSD_10_BLOCKS =
      Map.of(
          "CJKUnifiedIdeographsExtensionA", parse("3400-4DB5"),
          "HangulSyllables", parse("AC00-D7A3"),
          "ArabicPresentationForms-B", parse("FE70-FEFE"),
          "Specials", parse("FEFF FFF0-FFFD"));

  private UnicodeData() {}

  static @Nullable CodePointSet category(String name) {
    return CATEGORIES.get(name);
  }

  static @Nullable CodePointSet block(String name, boolean xsd11) {
    CodePointSet today = Blocks.BY_NAME.get(name);
    return xsd11 ? today : XSD_10_BLOCKS.getOrDefault(name, today);
  }

  /** Reads hexadecimal code points and ranges, such as {@code "5F 61-7A"}. */
  static CodePointSet parse(String ranges) {
    List<CodePointSet> sets = new ArrayList<>();
    for (String range : ranges.split(" ", -1)) {
      String[] ends = range.split("-", -1);
      sets.add(
          CodePointSet.range(
              Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16)));
    }
    return CodePointSet.union(sets);
  }

  /** Adds the categories of one letter, each the union of those that start with it. */
  private static Map<String, CodePointSet> withGroups(Map<String, CodePointSet> categories) {
    Map<String, CodePointSet> all = new HashMap<>(categories);
    categories.forEach(
        (name, set) ->
            all.merge(name.substring(0, 1), set, (a, b) -> CodePointSet.union(List.of(a, b))));
    return all;
  }

  private static Map<String, CodePointSet> read(String resource) {
    Map<String, String> ranges = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(UnicodeData.class.getResourceAsStream(resource))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", 2))
          .forEach(line -> ranges.merge(line[0], line[1], (a, b) -> a + " " + b));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, CodePointSet> sets = new HashMap<>();
    ranges.forEach((name, text) -> sets.put(name, parse(text)));
    return sets;
  }
}
