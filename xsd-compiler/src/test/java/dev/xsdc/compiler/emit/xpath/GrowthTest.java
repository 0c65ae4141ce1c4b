package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Work is counted against a limit, so its growth can be tested without a clock. */
class GrowthTest {
  private static final int COUNT = 3_000;
  private static final ValidationOptions LINEAR_BUDGET =
      ValidationOptions.defaults().withLimit(Limit.XPATH_STEPS, 30 * COUNT);

  private static final List<String> LINEAR = Validators.lines("linear.txt");

  /** The forms that the manual says are quadratic. */
  private static final List<String> QUADRATIC =
      List.of(
          "every $a in item, $b in item satisfies $a/@n le $b/@n or $a/@day gt $b/@day",
          "every $i in item satisfies count(item[@kind = $i/@kind]) gt 1",
          "every $i in item satisfies sum(item[position() le $i/@n]/@n) eq $i/@total",
          "empty(item[@id = preceding::item/@id])",
          "every $i in 1 to count($value) satisfies not($value[$i] = remove($value, $i))");

  private static final String NESTED = "empty(.//item[@id = preceding-sibling::item/@id])";

  private static CompiledSchema schema;

  @BeforeAll
  static void compile() {
    StringBuilder content = new StringBuilder(Validators.resource("series-types.xml"));
    for (int i = 0; i < LINEAR.size(); i++) {
      content.append(declaration("linear" + i, LINEAR.get(i)));
    }
    for (int i = 0; i < QUADRATIC.size(); i++) {
      content.append(declaration("quadratic" + i, QUADRATIC.get(i)));
    }
    content.append(declaration("nested", NESTED));
    schema = Validators.compile(content.toString()).withOptions(LINEAR_BUDGET);
  }

  private static String declaration(String name, String test) {
    return !test.contains("$value")
        ? Validators.asserting(name, "series", test)
        : """
          <xs:element name='%s'><xs:simpleType><xs:restriction base='ints'>
            <xs:assertion test="%s"/>
          </xs:restriction></xs:simpleType></xs:element>
          """
            .formatted(name, Validators.escape(test));
  }

  private static String each(IntFunction<String> text) {
    return IntStream.rangeClosed(1, COUNT).mapToObj(text).collect(Collectors.joining(" "));
  }

  private static String item(int n) {
    return """
        <item id='i%1$d' to='i%2$d' refs='i%1$d i%2$d' kind='a' n='%1$d' total='%3$d' float='%1$d' \
        double='%1$d' day='%4$s' at='%4$sT00:00:00Z' year='%1$04d' span='PT%1$dM' wait='PT%1$dM' \
        name='q%1$d' uri='i%1$d' hex='%1$08x' flag='true' raw='%1$d'/>"""
        .formatted(n, COUNT + 1 - n, n * (n + 1) / 2, LocalDate.ofEpochDay(n));
  }

  private static final String NUMBERS = each(Integer::toString);
  private static final String SERIES =
      " ids='%1$s' words='%1$s'><head>0</head>%2$s<numbers>%3$s</numbers>"
          .formatted(each(n -> "i" + n), each(GrowthTest::item), NUMBERS);

  private static List<String> errors(String root, String test) {
    String rest = test.contains("$value") ? ">" + NUMBERS : SERIES;
    return Validators.errors(schema, "<" + root + rest + "</" + root + ">");
  }

  private static Stream<DynamicTest> forEach(List<String> tests, IntConsumer check) {
    return IntStream.range(0, tests.size())
        .mapToObj(i -> DynamicTest.dynamicTest(tests.get(i), () -> check.accept(i)));
  }

  @TestFactory
  Stream<DynamicTest> idiomsTakeLinearWork() {
    return forEach(
        LINEAR,
        i -> assertWithMessage(LINEAR.get(i)).that(errors("linear" + i, LINEAR.get(i))).isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> quadraticWorkIsCountedAndRefused() {
    return forEach(
        QUADRATIC,
        i ->
            assertThat(
                    assertThrows(
                            LimitExceededException.class,
                            () -> errors("quadratic" + i, QUADRATIC.get(i)))
                        .limit())
                .isEqualTo(Limit.XPATH_STEPS));
  }

  @Test
  void siblingsAreListedOnceThoughTheLoopGoesBelowThem() {
    String items = each(n -> "<item id='i" + n + "'><item id='a'/></item>");
    assertThat(Validators.errors(schema, "<nested>" + items + "</nested>")).isEmpty();
  }
}
