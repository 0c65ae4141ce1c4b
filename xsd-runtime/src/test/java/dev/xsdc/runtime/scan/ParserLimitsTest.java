package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.EventLog;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParserLimitsTest {
  private static String repeat(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  static Stream<Arguments> excesses() {
    String chain = repeat(30, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";'>");
    String entity = "<!DOCTYPE a [<!ENTITY e '0123456789'>]>";
    return Stream.of(
        Arguments.of(Limit.ATTRIBUTES, 20, "<a" + repeat(30, i -> " x" + i + "=''") + "/>"),
        Arguments.of(Limit.ATTRIBUTES, 20, "<a xmlns:p='v'>".repeat(30) + "</a>".repeat(30)),
        Arguments.of(Limit.NAME_MEMORY, 20_000, "<a>" + repeat(500, i -> "<b" + i + "/>") + "</a>"),
        Arguments.of(Limit.VALUE_LENGTH, 100, "<a x='" + "x".repeat(60_000) + "'/>"),
        Arguments.of(Limit.VALUE_LENGTH, 100, "<a><!--" + "x".repeat(60_000) + "--></a>"),
        Arguments.of(Limit.NAME_MEMORY, 20_000, "<a><" + "b".repeat(1_000) + "/></a>"),
        Arguments.of(
            Limit.DOCTYPE_LENGTH,
            100,
            "<!DOCTYPE a [" + "<!-- c --><?p?>".repeat(4_000) + "]><a/>"),
        Arguments.of(
            Limit.DOCTYPE_ATTRIBUTES,
            20,
            "<!DOCTYPE a [<!ATTLIST a" + repeat(30, i -> " x" + i + " CDATA ''") + ">]><a/>"),
        Arguments.of(Limit.ENTITY_EXPANSIONS, 20, entity + "<a>" + "&e;".repeat(30) + "</a>"),
        Arguments.of(Limit.ENTITY_TEXT, 200, entity + "<a>" + "&e;".repeat(30) + "</a>"),
        Arguments.of(Limit.ENTITY_TEXT, 200, entity + "<a x='" + "&e;".repeat(30) + "'/>"),
        Arguments.of(
            Limit.ENTITY_NESTING, 20, "<!DOCTYPE a [<!ENTITY e0 ''>" + chain + "]><a>&e30;</a>"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("excesses")
  void refusesPastALimitAndNotByDefault(Limit limit, int value, String document) {
    byte[] bytes = document.getBytes(StandardCharsets.UTF_8);

    assertThat(EventLog.ofBoth(bytes, ValidationOptions.defaults().withLimit(limit, value)))
        .isEqualTo("refused: " + limit);
    assertThat(EventLog.ofBoth(bytes)).contains("</a@");
  }

  @Test
  void stopsExponentialExpansionByDefault() {
    String laughs =
        repeat(9, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>");
    String document =
        "<!DOCTYPE a [<!ENTITY e0 '" + "ha".repeat(500) + "'>" + laughs + "]><a>&e9;</a>";

    assertThat(
            EventLog.read(
                document.getBytes(StandardCharsets.UTF_8), 0, ValidationOptions.defaults()))
        .isEqualTo("refused: ENTITY_TEXT");
  }

  @Test
  void doesNotCountPredefinedEntitiesWhereNoneIsDeclared() {
    byte[] document = ("<a>" + "&amp;".repeat(30) + "</a>").getBytes(StandardCharsets.UTF_8);
    ValidationOptions options =
        ValidationOptions.defaults()
            .withLimit(Limit.ENTITY_TEXT, 5)
            .withLimit(Limit.ENTITY_EXPANSIONS, 5);

    assertThat(EventLog.ofBoth(document, options)).contains("&".repeat(30));
  }

  @Test
  void ignoresTheLimitsThatTheJdkHasByDefault() {
    String name = "n".repeat(2_000);

    assertThat(EventLog.ofBoth(("<" + name + ">").repeat(150) + ("</" + name + ">").repeat(150)))
        .startsWith("<" + name);
  }

  @Test
  void readsAnyNumberOfPrefixes() {
    String document = "<a>" + repeat(2_000, i -> "<p" + i + ":b xmlns:p" + i + "='v'/>") + "</a>";

    assertThat(EventLog.ofBoth(document)).contains("xmlns:p1999=v <{v}b");
  }

  @Test
  void refusesADoctypeOnRequest() {
    byte[] document = "<!DOCTYPE a><a/>".getBytes(StandardCharsets.UTF_8);

    assertThat(EventLog.ofBoth(document, ValidationOptions.defaults().withDoctypeAllowed(false)))
        .endsWith("a DOCTYPE is not allowed here; remove it [xsdc-doctype]");
  }
}
