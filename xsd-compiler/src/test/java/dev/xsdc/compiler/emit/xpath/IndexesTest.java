package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Indexes, slices and running totals give what a plain search gives. */
class IndexesTest {
  /**
   * Values that are equal though written differently, or nearly so; "" leaves the attribute out.
   */
  private static final Map<String, String> VALUES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("kind", "a,b, a"),
              Map.entry("n", "0,1,+01,2,3,16777217,-1"),
              Map.entry("total", "1.0,1,2.50,0.1,3,2.0000000000000000001,40,"),
              Map.entry("float", "1,0.1,-0,0,16777216,2.5,INF"),
              Map.entry("double", "1,0.1,-0,NaN,2.5,3,12,-INF,INF"),
              Map.entry(
                  "day", "2020-01-01,2020-01-01Z,2020-01-02+14:00,2020-01-01-10:00,2021-01-01"),
              Map.entry("span", "P1Y,P12M,PT60M,PT1H,PT3600.0S,P0D"),
              Map.entry("wait", "PT1H,PT60M,P1D,PT0S"),
              Map.entry("name", "a:x,b:x,c:x,x"),
              Map.entry("uri", "a,b,c"),
              Map.entry("hex", "0a,0A,0a00"),
              Map.entry("flag", "1,true,0"),
              Map.entry("refs", "a b,b,c a a,c"),
              Map.entry("mixed", "1,1e0,2.5,3"),
              Map.entry("raw", "1,01,2.5,1e0")));

  /** A key, and an attribute whose value is sought among those keys. */
  private static final List<String> PAIRS =
      List.of(
          "n total",
          "total float",
          "float total",
          "float double",
          "double n",
          "day day",
          "span wait",
          "wait wait",
          "name name",
          "uri kind",
          "hex hex",
          "flag flag",
          "refs refs",
          "mixed n",
          "raw n",
          "raw raw",
          "n raw",
          "day n",
          "flag raw");

  @TestFactory
  Stream<DynamicTest> shortCutsAgreeWithSearches() {
    List<String> lines = Validators.lines("same-as-search.txt");
    List<String> tests = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      for (String pair : lines.get(i).contains("KEY") ? PAIRS : List.of("n n")) {
        String[] names = pair.split(" ", 2);
        for (String line : lines.subList(i, i + 2)) {
          tests.add(line.replace("KEY", "@" + names[0]).replace("SOUGHT", "@" + names[1]));
        }
      }
    }
    String[] reporting =
        tests.stream()
            .map(
                "error((), string-join(for $i in item return ('|', for $r in (%s) return string($r)), ' '))"
                    ::formatted)
            .toArray(String[]::new);
    CompiledSchema schema =
        Validators.compile(
            Validators.resource("series-types.xml")
                + Validators.asserting("e", "series", reporting));
    return IntStream.range(0, 4)
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest("document " + seed, () -> compare(schema, tests, seed)));
  }

  private static void compare(CompiledSchema schema, List<String> tests, int seed) {
    String document =
        "<e xmlns:a='urn:1' xmlns:b='urn:1' xmlns:c='urn:2'>%s</e>"
            .formatted(items(new Random(seed), "i", 25, seed % 2 == 1));
    List<String> results =
        Validators.errors(schema, document).stream().map(IndexesTest::outcome).toList();
    assertWithMessage("one failure for each test").that(results).hasSize(tests.size());
    for (int i = 0; i < tests.size(); i += 2) {
      assertWithMessage(tests.get(i)).that(results.get(i)).isEqualTo(results.get(i + 1));
    }
  }

  /** The values that a test has reported, or else the code of its error. */
  private static String outcome(String message) {
    return message.substring(
        message.endsWith("(FOER0000)")
            ? message.indexOf("cannot be evaluated")
            : message.lastIndexOf('('));
  }

  private static String items(Random random, String prefix, int count, boolean hasGaps) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < count; i++) {
      xml.append("<item id='").append(prefix).append(i).append("'");
      VALUES.forEach(
          (name, choices) -> {
            String[] values = choices.split(",", -1);
            String value = values[random.nextInt(values.length)];
            if (!value.isEmpty() && !(hasGaps && random.nextInt(6) == 0)) {
              xml.append(" %s='%s'".formatted(name, value));
            }
          });
      String below = items(random, prefix + i + ".", random.nextInt(count / 2 + 1), hasGaps);
      xml.append(">").append(below).append("</item>");
    }
    return xml.toString();
  }
}
