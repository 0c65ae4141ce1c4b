package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.XSI;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static dev.xsdc.compiler.api.Orders.source;

import dev.xsdc.runtime.InfosetListener;
import dev.xsdc.runtime.InfosetNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InfosetTest {
  @Test
  void describesEachNode() throws IOException {
    String document =
        order(
            "<line "
                + XSI
                + " xsi:type='Gift' sizes=' 1  2 '><quantity> 07 </quantity><size>3</size></line>"
                + line("0")
                + "<delivery/><x xmlns='urn:other' y='1'/>");

    assertThat(describe(document))
        .containsExactly(
            "/order/@currency VALID FULL local token defaulted 'EUR' EUR",
            "/order/line[1]/@xsi:type VALID FULL global QName 'Gift' {urn:order}Gift",
            "/order/line[1]/@sizes VALID FULL local anonymous '1 2' [1, 2]",
            "/order/line[1]/@wrapped VALID FULL local boolean defaulted 'true' true",
            "/order/line[1]/quantity VALID FULL local Quantity '07' 7",
            "/order/line[1]/size VALID FULL local Size member=Quantity '3' 3",
            "/order/line[1] VALID FULL global Gift",
            "/order/line[2]/quantity INVALID FULL local Quantity",
            "/order/line[2] INVALID FULL global Line",
            "/order/delivery VALID FULL local token defaulted 'post' post",
            "/order/x/@y NOT_KNOWN NONE",
            "/order/x NOT_KNOWN NONE",
            "/order INVALID PARTIAL global anonymous")
        .inOrder();
  }

  @Test
  void aNilElementHasNoValue() throws IOException {
    assertThat(describe(order(line("1") + "<delivery " + XSI + " xsi:nil='1'/>")))
        .contains("/order/delivery VALID FULL local token nil");
  }

  static Stream<Arguments> values() {
    return Stream.of(
        value("string", " a ", " a ", v -> v),
        value("decimal", "1.50", 0, v -> ((BigDecimal) v).compareTo(new BigDecimal("1.5"))),
        value("byte", "-1", BigInteger.valueOf(-1), v -> v),
        value("float", "INF", Float.POSITIVE_INFINITY, v -> v),
        value("hexBinary", "0aFF", "0aff", v -> HexFormat.of().formatHex((byte[]) v)),
        moment("date", "2026-02-03+01:00", LocalDate.of(2026, 2, 3), LocalDate::from),
        moment("date", "2026-02-03+01:00", ZoneOffset.ofHours(1), ZoneOffset::from),
        moment(
            "dateTime",
            "2026-02-03T24:00:00",
            LocalDateTime.of(2026, 2, 4, 0, 0),
            LocalDateTime::from),
        moment("dateTime", "1969-12-31T23:59:59.5Z", Instant.ofEpochMilli(-500), Instant::from),
        moment(
            "time", "10:20:30.04-05:00", OffsetTime.parse("10:20:30.04-05:00"), OffsetTime::from),
        moment("gMonthDay", "--02-29", MonthDay.of(2, 29), MonthDay::from),
        moment("gYearMonth", "2026-02", YearMonth.of(2026, 2), YearMonth::from),
        moment("gDay", "---05Z", "---05Z", Object::toString),
        value("duration", "P1Y2D", Period.of(0, 12, 2), v -> Period.from((TemporalAmount) v)),
        value(
            "duration",
            "-P1DT1.5S",
            Duration.parse("-P1DT1.5S"),
            v -> Duration.from((TemporalAmount) v)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("values")
  void givesValuesInTheClassesOfTheJdk(
      String type, String text, Object expected, Function<Object, Object> conversion)
      throws IOException {
    List<Object> values = new ArrayList<>();
    String document =
        "<value xmlns='urn:order' xmlns:xs='http://www.w3.org/2001/XMLSchema' %s xsi:type='xs:%s'>%s</value>"
            .formatted(XSI, type, text);

    SCHEMA.validate(
        source(document),
        new InfosetListener() {
          @Override
          public void endElement(InfosetNode element) {
            values.add(conversion.apply(element.typedValue()));
          }
        });

    assertThat(values).containsExactly(expected);
  }

  private static Arguments value(
      String type, String text, Object expected, Function<Object, Object> conversion) {
    return Arguments.of(type, text, expected, conversion);
  }

  private static Arguments moment(
      String type, String text, Object expected, Function<TemporalAccessor, Object> conversion) {
    return value(type, text, expected, v -> conversion.apply((TemporalAccessor) v));
  }

  private static List<String> describe(String document) throws IOException {
    List<String> lines = new ArrayList<>();
    SCHEMA.validate(
        source(document),
        new InfosetListener() {
          @Override
          public void attribute(InfosetNode attribute) {
            lines.add(describe(attribute));
          }

          @Override
          public void endElement(InfosetNode element) {
            lines.add(describe(element));
          }
        });
    return lines;
  }

  private static String describe(InfosetNode node) {
    return node.path()
        + " "
        + node.validity()
        + " "
        + node.attempted()
        + (node.declaration() == null ? "" : node.declaration().isGlobal() ? " global" : " local")
        + (node.type() == null ? "" : " " + name(node.type()))
        + (node.memberType() == null ? "" : " member=" + name(node.memberType()))
        + (node.isNil() ? " nil" : "")
        + (node.isDefaulted() ? " defaulted" : "")
        + (node.normalizedValue() == null
            ? ""
            : " '" + node.normalizedValue() + "' " + node.typedValue());
  }

  private static String name(InfosetNode.Type type) {
    return type.name() == null ? "anonymous" : type.name().getLocalPart();
  }
}
