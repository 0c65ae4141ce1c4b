package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deep schemas compile below the limits, and are refused above them. */
final class SchemaLimitsTest {
  private static final String DERIVED =
      "<xs:simpleType name='T%d'><xs:restriction base='T%d'/></xs:simpleType>";
  private static final String FIRST =
      "<xs:simpleType name='T0'><xs:restriction base='xs:int'/></xs:simpleType>";

  @ParameterizedTest
  @CsvSource({"990, true", "1010, false"})
  void nestedElements(int depth, boolean accepted) {
    String groups = "<xs:sequence>".repeat(depth) + "<xs:any/>" + "</xs:sequence>".repeat(depth);
    assertOutcome(
        Documents.of("<xs:complexType name='T'>" + groups + "</xs:complexType>"), accepted);
  }

  @ParameterizedTest
  @CsvSource({"990, true", "5000, false"})
  void derivationsInEitherOrder(int depth, boolean accepted) {
    assertOutcome(Documents.of(FIRST + repeat(depth, i -> DERIVED.formatted(i + 1, i))), accepted);
    assertOutcome(
        Documents.of(repeat(depth, i -> DERIVED.formatted(depth - i, depth - i - 1)) + FIRST),
        accepted);
  }

  @ParameterizedTest
  @CsvSource({"990, true", "1010, false"})
  void includes(int depth, boolean accepted) {
    Documents documents = new Documents();
    for (int i = 0; i < depth; i++) {
      documents.add(i + ".xsd", "", "<xs:include schemaLocation='" + (i + 1) + ".xsd'/>");
    }
    assertOutcome(documents.add(depth + ".xsd", "", ""), accepted);
  }

  @Test
  void overridesThatDoubleAtEachLevelAreRefused() {
    String override =
        "<xs:override schemaLocation='%d.xsd'><xs:element name='e%1$d'/></xs:override>";
    Documents documents = new Documents();
    for (int i = 0; i < 40; i++) {
      documents.add(i + ".xsd", "", override.formatted(i + 1).repeat(2));
    }
    CompilerOptions options =
        CompilerOptions.of(XsdVersion.V1_1).withLimits(Map.of(SchemaLimit.INCLUDE_DEPTH, 50));
    assertThat(codes(documents.add("40.xsd", "", "").check(options)))
        .containsExactly(SchemaLimit.CODE);
  }

  @Test
  void typesThatLeadToEachOtherThroughElementsAreNotNested() {
    String type =
        "<xs:complexType name='T%d'><xs:sequence><xs:element name='e' type='T%d' minOccurs='0'/>"
            + "</xs:sequence></xs:complexType>";
    assertOutcome(Documents.of(repeat(1500, i -> type.formatted(i, (i + 1) % 1500))), true);
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining("\n"));
  }

  private static void assertOutcome(Documents documents, boolean accepted) {
    assertThat(codes(documents.check()))
        .isEqualTo(accepted ? List.of() : List.of(SchemaLimit.CODE));
  }

  private static List<String> codes(Compilation compilation) {
    return compilation.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
