package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationOptions;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that grew with the square of the depth would take minutes here, or all the heap. */
class DeepKeysTest {
  private static final int DEPTH = 90_000;

  private static CompiledSchema recursive(String selector, String field) {
    return Validators.compile(
        """
        <xs:element name='r'>
          <xs:complexType>
            <xs:sequence><xs:element name='n' type='xs:int'/><xs:element ref='r' minOccurs='0'/></xs:sequence>
          </xs:complexType>
          <xs:unique name='u'><xs:selector xpath='%s'/><xs:field xpath='%s'/></xs:unique>
        </xs:element>
        """
            .formatted(selector, field));
  }

  private static String nested() {
    return IntStream.range(0, DEPTH)
            .mapToObj(i -> "<r><n>" + i + "</n>")
            .collect(Collectors.joining())
        + "</r>".repeat(DEPTH);
  }

  @ParameterizedTest
  @CsvSource({"r, n", "., n", ".//absent, n", ".//absent/n, .", ".//r, @absent"})
  void nestedScopesAreCheap(String selector, String field) {
    assertThat(Validators.validate(recursive(selector, field), nested()).errors()).isEmpty();
  }

  @Test
  void everyElementInEveryScopeAboveItIsRefused() {
    CompiledSchema schema =
        recursive(".//r", "n")
            .withOptions(ValidationOptions.defaults().withLimit(Limit.KEY_MEMORY, 5_000_000));
    assertThat(
            assertThrows(LimitExceededException.class, () -> Validators.validate(schema, nested()))
                .limit())
        .isEqualTo(Limit.KEY_MEMORY);
  }
}
