package dev.xsdc.runtime.spi.value;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateTimeValueTest {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

  @Property(seed = "1")
  void knowsTheDaysThatJavaTimeKnows(
      @ForAll @IntRange(max = 99) int century,
      @ForAll @IntRange(max = 4) int yearInCentury,
      @ForAll @IntRange(max = 13) int month,
      @ForAll @IntRange(min = 27, max = 32) int day) {
    int year = century * 100 + yearInCentury;
    String text = String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day);
    boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);

    assertThat(Lexical.parse(Builtin.DATE, text, true) != null).isEqualTo(exists);
  }

  @Property(seed = "1")
  void countsTimeAsJavaTimeDoes(
      @ForAll @LongRange(min = -100_000_000_000_000L, max = 100_000_000_000_000L) long instant,
      @ForAll @IntRange(min = -840, max = 840) int timezone,
      @ForAll @IntRange(min = -5000, max = 5000) int months) {
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(timezone * 60);
    LocalDateTime local = LocalDateTime.ofEpochSecond(instant, 0, offset);
    DateTimeValue value = moment(Builtin.DATE_TIME, lexical(local) + offset);

    assertThat(value.instant(0).longValueExact()).isEqualTo(instant);
    assertThat(DateTimeValue.ofLocalSeconds(value.localSeconds(), timezone)).isEqualTo(value);
    assertThat(value.plusMonths(BigInteger.valueOf(months)).format(Builtin.DATE_TIME))
        .isEqualTo(lexical(local.plusMonths(months)) + offset);
  }

  @ParameterizedTest
  @CsvSource({
    "dateTime, 1999-12-31T24:00:00-00:00, 2000-01-01T00:00:00Z",
    "dateTime, 99999999999999999999-12-31T24:00:00, 100000000000000000000-01-01T00:00:00",
    "time, 01:02:03.500+05:30, 01:02:03.5+05:30",
    "date, -0044-03-15, -0044-03-15",
    "gYearMonth, 2024-02-05:00, 2024-02-05:00",
    "gYear, 2024-05:00, 2024-05:00",
    "gMonthDay, --02-29, --02-29",
    "gDay, ---31Z, ---31Z",
    "gMonth, --05, --05"
  })
  void hasACanonicalForm(String name, String text, String canonical) {
    Builtin type = Builtin.named(name);
    assertThat(moment(type, text).format(type)).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "2000-01-15T12:00:00, 2000-01-16T12:00:00Z, -1",
    "2000-01-16T12:00:00, 2000-01-16T12:00:00Z, NaN",
    "2000-01-16T14:00:00Z, 2000-01-16T00:00:00, NaN",
    "2000-01-16T14:00:00.1Z, 2000-01-16T00:00:00, 1",
    "2000-01-16T01:00:00+01:00, 2000-01-16T00:00:00Z, 0"
  })
  void isPartlyOrdered(String a, String b, double order) {
    assertThat(moment(Builtin.DATE_TIME, a).order(moment(Builtin.DATE_TIME, b))).isEqualTo(order);
  }

  private static String lexical(LocalDateTime local) {
    return FORMAT.format(local).replace("+", "");
  }

  private static DateTimeValue moment(Builtin type, String text) {
    return (DateTimeValue) Lexical.parse(type, text, true);
  }
}
