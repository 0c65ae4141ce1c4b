package dev.xsdc.compiler.xpath;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.SchemaCases;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.xpath.syntax.StaticError;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaticErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``                     # 0  # XPST0003 # expected an expression, but found the end of the expression
          @a AND @b              # 3  # XPST0003 # found "AND". Did you mean "and"?
          @a == 1                # 4  # XPST0003 # Write = or eq for equality
          @a && @b               # 3  # XPST0003 # "&" has no meaning here
          (1, 2                  # 5  # XPST0003 # expected ")"
          1 = 2 = 3              # 6  # XPST0003 # expected an operator
          if (a) then b          # 13 # XPST0003 # expected "else"
          'open                  # 0  # XPST0003 # this string is not closed
          1 (: a (: b :)         # 2  # XPST0003 # this comment is not closed
          10div 2                # 2  # XPST0003 # must have a space
          sibling::a             # 0  # XPST0003 # expected the name of an axis
          a/item()               # 2  # XPST0003 # expected an expression
          1 + stringlength(a)    # 4  # XPST0017 # Did you mean string-length()?
          date('2020-01-01')     # 0  # XPST0017 # Did you mean xs:date()?
          substring(a)           # 0  # XPST0017 # substring() takes 2 or 3 arguments, but has 1
          count()                # 0  # XPST0017 # count() takes 1 argument, but has 0
          a/q:b                  # 2  # XPST0081 # the prefix "q" is not bound
          (for $a in 1 return 2, $a) # 24 # XPST0008 # there is no variable $a
          a cast as xs:IDREFS    # 10 # XPST0051 # is not a built-in atomic type
          a cast as xs:NOTATION  # 10 # XPST0080 # nothing can be cast to xs:NOTATION
          element(a, mine)       # 11 # XPST0008 # mine is not a built-in type
          schema-element(a)      # 15 # XPST0008 # does not put the declaration of a in scope
          """)
  void pointsIntoTheExpression(String text, int offset, String code, String message) {
    StaticError error = assertThrows(StaticError.class, () -> compile(text));
    assertThat(error).hasMessageThat().contains(message);
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.offset()).isEqualTo(offset);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "a[", "not(", "a/", "1 + ", "a except ", "for $a in ", "if (1) then "})
  void refusesEndlessNesting(String level) {
    StaticError error = assertThrows(StaticError.class, () -> compile(level.repeat(100_000)));
    assertThat(error.code()).isEqualTo(SchemaLimit.CODE);
  }

  private static void compile(String text) {
    XPathCompiler.freeStanding(
        text, Map.of("xs", XMLConstants.W3C_XML_SCHEMA_NS_URI), List.of(), null);
  }

  @TestFactory
  Stream<DynamicTest> inSchemas() {
    return SchemaCases.in(StaticErrorsTest.class, "static-errors.txt");
  }
}
