package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Memory is counted against a limit, so what is kept can be tested without a heap dump. */
class BoundsTest {
  private static final int COUNT = 5_000;

  private static final String TYPES =
      """
      <xs:complexType name='list'><xs:choice minOccurs='0' maxOccurs='unbounded'>
        <xs:element name='item'><xs:complexType>
          <xs:sequence><xs:element name='body' type='xs:string'/></xs:sequence>
          <xs:attribute name='id' type='xs:string'/>
          <xs:attribute name='to' type='xs:string'/>
          <xs:attribute name='n' type='xs:integer'/>
          <xs:assert test='string-length(body) gt 0'/>
        </xs:complexType></xs:element>
        <xs:element name='list' type='list'/>
      </xs:choice></xs:complexType>
      """;

  /** Each holds of {@link #items}, but not if the element {@code ODD} is among them. */
  private static final List<String> SCREENED =
      List.of(
          "every $i in .//item satisfies $i/@n ge 0 and $i/body eq 'x'",
          "empty(.//item[body ne 'x'])",
          "not(some $b in .//item satisfies contains($b/body, 'y'))",
          "count(item[@n lt 0] | list/item[@n lt 0]) eq 0",
          "empty(descendant::item[number(@n) lt 0]/body)");

  private static final String ODD = "<list><item n='-1'><body>y</body></item></list>";

  private static CompiledSchema schema;

  @BeforeAll
  static void compile() {
    StringBuilder content = new StringBuilder(TYPES);
    content.append(Validators.asserting("bodies", "list", "item/body != ''"));
    content.append(Validators.asserting("ids", "list", "item/@id != ''"));
    content.append(Validators.asserting("rare", "list", "empty(.//missing)"));
    content.append(
        Validators.asserting("range", "list", "every $i in 1 to 100000000000 satisfies $i gt 0"));
    content.append(
        Validators.asserting("deep", "list", "string(.) eq 'x' and count(.//list) eq 50000"));
    for (int i = 0; i < SCREENED.size(); i++) {
      content.append(Validators.asserting("screened" + i, "list", SCREENED.get(i)));
    }
    schema = Validators.compile(content.toString());
  }

  private static String items(String root, String body) {
    return IntStream.range(0, COUNT)
        .mapToObj(
            i ->
                "<item id='i%d' to='i%d' n='%d'><body>%s</body></item>"
                    .formatted(i, COUNT - 1 - i, i, body))
        .collect(Collectors.joining("", "<" + root + ">", "</" + root + ">"));
  }

  private static List<String> errors(Limit limit, int value, String document) {
    return Validators.errors(
        schema.withOptions(ValidationOptions.defaults().withLimit(limit, value)), document);
  }

  private static void assertRefused(Limit limit, int value, String document) {
    assertThat(
            assertThrows(LimitExceededException.class, () -> errors(limit, value, document))
                .limit())
        .isEqualTo(limit);
  }

  @TestFactory
  Stream<DynamicTest> elementsThatMakeNoDifferenceAreDroppedAtOnce() {
    return IntStream.range(0, SCREENED.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    SCREENED.get(i),
                    () -> {
                      String document = items("screened" + i, "x");
                      String spoilt =
                          document.replace("<item id='i4000'", ODD + "<item id='i4000'");
                      assertThat(errors(Limit.ASSERTION_MEMORY, 5_000, document)).isEmpty();
                      assertThat(errors(Limit.ASSERTION_MEMORY, 5_000, spoilt)).hasSize(1);
                    }));
  }

  @Test
  void runawayWorkIsRefused() {
    assertRefused(Limit.XPATH_STEPS, 20 * COUNT, "<range/>");
  }

  @Test
  void whatOnlyAnInnerAssertionNeededIsFreed() {
    String body = "x".repeat(500);
    assertThat(errors(Limit.ASSERTION_MEMORY, 400 * COUNT, items("ids", body))).isEmpty();
    assertRefused(Limit.ASSERTION_MEMORY, 400 * COUNT, items("bodies", body));
  }

  @Test
  void elementsThatLeadNowhereAreNotKept() {
    assertThat(errors(Limit.ASSERTION_MEMORY, 1_000, items("rare", "x"))).isEmpty();
  }

  @Test
  void deepDocumentsNeedNoStack() {
    String document =
        "<deep>"
            + "<list>".repeat(50_000)
            + "<item><body>x</body></item>"
            + "</list>".repeat(50_000)
            + "</deep>";
    assertThat(Validators.errors(schema, document)).isEmpty();
  }

  @Test
  void validatorWorksAfterRefusal() {
    CompiledSchema small =
        schema.withOptions(ValidationOptions.defaults().withLimit(Limit.ASSERTION_MEMORY, 10_000));
    assertThrows(
        LimitExceededException.class, () -> Validators.errors(small, items("bodies", "x")));
    assertThat(Validators.errors(small, "<bodies><item><body>x</body></item></bodies>")).isEmpty();
  }
}
