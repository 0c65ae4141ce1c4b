package dev.xsdc.compiler.model.build;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.model.KeyPaths;
import java.text.ParseException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class KeyPathParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          . ; .
          a/./p:b ; ./{d}a/{n}b
          . // * | p:* ; descendants/{*}* | ./{n}*
          .//. ; descendants
          child :: a / attribute::b ; ./{d}a/@{}b
          .//@ p:* ; descendants/@{n}*
          child/attribute ; ./{d}child/{d}attribute
          a.b-c ; ./{d}a.b-c
          """)
  void parses(String text, String expected) throws ParseException {
    assertThat(
            parse(text, true).branches().stream()
                .map(KeyPathParserTest::print)
                .collect(Collectors.joining(" | ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          '' ; a name is missing
          a| ; a name is missing
          /a ; must be relative
          a//b ; only its start
          ../a ; only the child and attribute axes
          self::a ; only the child and attribute axes
          a[1] ; predicates
          @a/b ; nothing may follow an attribute
          p: a ; unexpected
          *:a ; unexpected
          q:a ; prefix "q"
          """)
  void rejects(String text, String problem) {
    assertThat(assertThrows(ParseException.class, () -> parse(text, true)))
        .hasMessageThat()
        .contains(problem);
  }

  @Test
  void aSelectorSelectsNoAttribute() {
    assertThrows(ParseException.class, () -> parse("a/@b", false));
  }

  private static KeyPaths parse(String text, boolean field) throws ParseException {
    return new KeyPathParser(text, field, Map.of("p", "n"), "d").parse();
  }

  private static String print(KeyPaths.Branch branch) {
    return (branch.descendants() ? "descendants" : ".")
        + branch.steps().stream().map(step -> "/" + print(step)).collect(Collectors.joining())
        + (branch.attribute() == null ? "" : "/@" + print(branch.attribute()));
  }

  private static String print(KeyPaths.NameTest test) {
    return "{"
        + Objects.toString(test.namespace(), "*")
        + "}"
        + Objects.toString(test.localName(), "*");
  }
}
