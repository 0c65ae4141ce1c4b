package dev.xsdc.compiler.emit.datatype;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.datatype.FacetValue;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.model.Facet;
import dev.xsdc.runtime.spi.datatype.LengthRule;
import dev.xsdc.runtime.spi.value.Binaries;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.DateTimeValue;
import dev.xsdc.runtime.spi.value.DateTimes;
import dev.xsdc.runtime.spi.value.Decimals;
import dev.xsdc.runtime.spi.value.Floats;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tests for lengths, digits, bounds and time zones, on normalized text that the base accepts. */
final class SingleFacetTests {
  private static final Set<Builtin> WITH_YEAR =
      EnumSet.of(Builtin.DATE_TIME, Builtin.DATE, Builtin.G_YEAR_MONTH, Builtin.G_YEAR);
  private static final int LAST_YEAR = 9999;

  private final Builtin primitive;
  private final List<FacetValue> facets;

  SingleFacetTests(Builtin base, List<FacetValue> facets) {
    primitive = base.primitive();
    this.facets = facets;
  }

  /** Whether there are tests for all of these facets. */
  static boolean canTest(Builtin base, List<FacetValue> facets) {
    return facets.stream()
        .filter(SingleFacetTests::isBound)
        .allMatch(
            bound ->
                bound.value() instanceof Number number
                    ? !Double.isNaN(number.doubleValue())
                    : WITH_YEAR.contains(base.primitive()));
  }

  /** A test that is certain where it holds, and falls back on the typed value elsewhere. */
  static CodeBlock orElseInFull(CodeBlock test) {
    return CodeBlock.of("($L || acceptsValue(text, start, end, context))", test);
  }

  /** The whole test of a list: its items and their number. */
  CodeBlock itemCount(CodeBlock itemType, int least) {
    return lengthTest(CodeBlock.of("$L.countItems(text, start, end, context)", itemType), least);
  }

  List<CodeBlock> ofAtom() {
    List<CodeBlock> tests = new ArrayList<>();
    if (counts(Facet.Kind.LENGTH, Facet.Kind.MIN_LENGTH, Facet.Kind.MAX_LENGTH)
        .findAny()
        .isPresent()) {
      tests.add(lengthTest(measured(), 0));
    }
    if (counts(Facet.Kind.TOTAL_DIGITS, Facet.Kind.FRACTION_DIGITS).findAny().isPresent()) {
      tests.add(
          CodeBlock.of(
              "$T.hasAtMostDigits(text, start, end, $L, $L)",
              Decimals.class,
              most(Facet.Kind.TOTAL_DIGITS),
              most(Facet.Kind.FRACTION_DIGITS)));
    }
    List<CodeBlock> bounds = new ArrayList<>();
    for (FacetValue facet : facets) {
      if (facet.kind() == Facet.Kind.EXPLICIT_TIMEZONE) {
        tests.add(
            CodeBlock.of(
                "$L$T.hasTimezone(text, start, end)",
                facet.text().equals("required") ? "" : "!",
                DateTimes.class));
      } else if (isBound(facet) && facet.value() instanceof Number number) {
        bounds.add(numberTest(facet.kind(), number));
      }
    }
    if (primitive == Builtin.DECIMAL && !bounds.isEmpty()) {
      tests.add(rangeTest(bounds));
    } else {
      tests.addAll(bounds);
    }
    if (WITH_YEAR.contains(primitive) && facets.stream().anyMatch(SingleFacetTests::isBound)) {
      tests.add(yearTest());
    }
    return tests;
  }

  private CodeBlock measured() {
    return switch (primitive) {
      case HEX_BINARY -> CodeBlock.of("(end - start) / 2");
      case BASE64_BINARY -> CodeBlock.of("$T.base64Length(text, start, end)", Binaries.class);
      default -> CodeBlock.of("text, start, end");
    };
  }

  private CodeBlock lengthTest(CodeBlock measured, int least) {
    int min = counts(Facet.Kind.LENGTH, Facet.Kind.MIN_LENGTH).max().orElse(least);
    return CodeBlock.of(
        "$T.isBetween($L, $L, $L)",
        LengthRule.class,
        measured,
        min,
        most(Facet.Kind.LENGTH, Facet.Kind.MAX_LENGTH));
  }

  /** Most values are far enough from the bounds for their whole part to tell. */
  private CodeBlock rangeTest(List<CodeBlock> bounds) {
    int low = -Integer.MAX_VALUE;
    int high = Integer.MAX_VALUE;
    for (FacetValue facet : facets) {
      if (isBound(facet) && facet.value() instanceof BigDecimal bound) {
        if (isLower(facet.kind())) {
          low = Math.max(low, clamped(bound, RoundingMode.CEILING));
        } else {
          high = Math.min(high, clamped(bound, RoundingMode.FLOOR));
        }
      }
    }
    CodeBlock exact = CodeBlock.join(bounds, "\n&& ");
    return (long) high - low < 2
        ? exact
        : CodeBlock.of(
            "($T.isWellInside(text, start, end, $L, $L)\n|| $L)",
            Decimals.class,
            intLiteral(low),
            intLiteral(high),
            bounds.size() == 1 ? exact : CodeBlock.of("($L)", exact));
  }

  private static int clamped(BigDecimal bound, RoundingMode inwards) {
    BigDecimal most = BigDecimal.valueOf(Integer.MAX_VALUE);
    return bound.min(most).max(most.negate()).setScale(0, inwards).intValueExact();
  }

  private static CodeBlock intLiteral(int value) {
    return Math.abs(value) == Integer.MAX_VALUE
        ? CodeBlock.of("$L$T.MAX_VALUE", value < 0 ? "-" : "", Integer.class)
        : CodeBlock.of("$L", value);
  }

  private CodeBlock numberTest(Facet.Kind kind, Number bound) {
    String operator =
        (isLower(kind) ? ">" : "<")
            + (kind == Facet.Kind.MIN_INCLUSIVE || kind == Facet.Kind.MAX_INCLUSIVE ? "=" : "");
    if (bound instanceof BigDecimal decimal) {
      return CodeBlock.of(
          "$T.compare(text, start, end, $L) $L 0",
          Decimals.class,
          JavaText.string(Decimals.canonical(decimal)),
          operator);
    }
    return CodeBlock.of(
        "$1T.against(text, start, end, $2L, $3L) $4L $2L",
        Floats.class,
        literal(bound),
        primitive == Builtin.FLOAT,
        operator);
  }

  /** The shortest literal for a float or double. {@code toString} differs between JDKs. */
  private static CodeBlock literal(Number number) {
    double value = number.doubleValue();
    if (Double.isInfinite(value)) {
      return CodeBlock.of("$T.$L_INFINITY", Double.class, value < 0 ? "NEGATIVE" : "POSITIVE");
    }
    boolean single = number instanceof Float;
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      String text = Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
      if (Floats.parse(text, single) == value) {
        return CodeBlock.of("$L$L", text, single ? "f" : "d");
      }
    }
  }

  /** A year with a whole year between it and each bound is within them, in any time zone. */
  private CodeBlock yearTest() {
    int min = 1;
    int max = LAST_YEAR;
    for (FacetValue facet : facets) {
      if (facet.value() instanceof DateTimeValue bound) {
        int year =
            bound
                .year()
                .max(BigInteger.valueOf(-1))
                .min(BigInteger.valueOf(LAST_YEAR + 2))
                .intValue();
        if (isLower(facet.kind())) {
          min = Math.max(min, year + 2);
        } else {
          max = Math.min(max, year - 2);
        }
      }
    }
    return orElseInFull(
        CodeBlock.of("$T.hasYearBetween(text, start, end, $L, $L)", DateTimes.class, min, max));
  }

  private CodeBlock most(Facet.Kind... kinds) {
    return intLiteral(counts(kinds).min().orElse(Integer.MAX_VALUE));
  }

  private IntStream counts(Facet.Kind... kinds) {
    return facets.stream()
        .filter(facet -> List.of(kinds).contains(facet.kind()))
        .mapToInt(FacetValue::count);
  }

  private static boolean isBound(FacetValue facet) {
    return isLower(facet.kind())
        || facet.kind() == Facet.Kind.MAX_INCLUSIVE
        || facet.kind() == Facet.Kind.MAX_EXCLUSIVE;
  }

  private static boolean isLower(Facet.Kind kind) {
    return kind == Facet.Kind.MIN_INCLUSIVE || kind == Facet.Kind.MIN_EXCLUSIVE;
  }
}
