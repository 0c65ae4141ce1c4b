package dev.xsdc.runtime.spi.datatype;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.runtime.spi.datatype.FixedContext.XSD_10;
import static dev.xsdc.runtime.spi.datatype.FixedContext.XSD_11;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.spi.value.Builtin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltinTypeTest {
  @ParameterizedTest
  @CsvFileSource(resources = "lexical-spaces.txt", delimiter = ';')
  void acceptsJustItsLexicalSpace(String name, String versions, String texts) {
    for (String text : texts.substring(1, texts.length() - 1).split("\\|", -1)) {
      assertVerdict(type(name), text, XSD_10, versions.equals("both"));
      assertVerdict(type(name), text, XSD_11, !versions.equals("neither"));
    }
  }

  private static void assertVerdict(
      SimpleType type, String text, ValueContext context, boolean valid) {
    char[] amidOthers = ("1:\n" + text + "\t0").toCharArray();
    assertWithMessage("\"%s\" in %s", text, context)
        .that(type.accepts(text, context))
        .isEqualTo(valid);
    assertThat(type.accepts(amidOthers, 2, amidOthers.length - 1, context)).isEqualTo(valid);
    if (valid) {
      assertThat(type.key(text, XSD_11)).isEqualTo(type.value(text, XSD_11).key());
      WrittenKey written = new WrittenKey(new StringBuilder());
      type.writeKey(amidOthers, 2, amidOthers.length - 1, context, written);
      assertThat(written.pieces().toString()).isEqualTo(type.key(text, context));
    } else {
      assertThat(type.diagnose(text, context).message()).contains("must ");
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "messages.txt", delimiter = ';', quoteCharacter = '\'')
  void saysWhatIsWrong(String name, String text, String message) {
    assertThat(type(name).diagnose(text, XSD_10).message()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "equality.txt", delimiter = ';', quoteCharacter = '\'')
  void equalValuesShareAKey(
      String name, String text, String otherName, String other, boolean equal) {
    assertThat(type(name).key(text, XSD_11).equals(type(otherName).key(other, XSD_11)))
        .isEqualTo(equal);
  }

  @ParameterizedTest
  @CsvSource({
    "integer, '', ''",
    "double, 0., e1",
    "gYear, '', Z",
    "duration, P, D",
    "time, 10:00:00., ''"
  })
  void refusesANumberOfTooManyDigits(String name, String before, String after) {
    int limit = Limit.DIGITS.defaultValue();
    SimpleType list = ListType.of(type(name));
    String tooLong = before + "1".repeat(limit + 1) + after;

    assertThat(list.accepts(before + "1".repeat(limit - 2) + after, XSD_11)).isTrue();
    assertThrows(LimitExceededException.class, () -> type(name).accepts(tooLong, XSD_11));
    assertThrows(LimitExceededException.class, () -> list.accepts(tooLong, XSD_11));
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "' 1 2.5e3  -INF ', 3", "1-2, -1", "1 2e, -1", "NaNa, -1"})
  void countsAListOfDoubles(String text, int count) {
    assertThat(BuiltinType.DOUBLE.countItems(text.toCharArray(), 0, text.length(), XSD_11))
        .isEqualTo(count);
  }

  @Test
  void explainsAHugeIntegerWithoutComputingIt() {
    assertThat(BuiltinType.INT.diagnose("1".repeat(100_000), XSD_11).message())
        .startsWith("must be at most 2147483647");
  }

  @Test
  void checksAHugeListButRefusesToBuildIt() {
    String text = "a ".repeat(Limit.LIST_ITEMS.defaultValue() + 1);

    assertThat(ListType.NMTOKENS.accepts(text, XSD_11)).isTrue();
    assertThrows(LimitExceededException.class, () -> ListType.NMTOKENS.value(text, XSD_11));
  }

  private static SimpleType type(String name) {
    return BuiltinType.of(Builtin.named(name));
  }

  private record WrittenKey(StringBuilder pieces) implements KeyWriter {
    @Override
    public KeyWriter append(String text) {
      pieces.append(text);
      return this;
    }

    @Override
    public KeyWriter append(char[] text, int from, int to) {
      pieces.append(text, from, to - from);
      return this;
    }
  }
}
