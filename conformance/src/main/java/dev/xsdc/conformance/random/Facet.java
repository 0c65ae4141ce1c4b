package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Simple;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The facets of one step of restriction.
 *
 * @param allows a guess at which of the base's values are left
 */
record Facet(List<Tag> tags, Predicate<String> allows) {
  private static final Set<String> NUMBERS = Set.of("decimal", "int", "unsignedByte", "double");
  private static final Set<String> TIMES = Set.of("date", "dateTime");
  private static final Set<String> STRINGS = Set.of("string", "token", "NCName", "anyURI");

  static Facet random(Dice dice, Simple base, boolean xsd11, boolean mayAssert) {
    String family = base.family();
    String value = dice.pick(base.good());
    if (mayAssert && dice.chance(35)) {
      return assertion(dice, family);
    }
    if (dice.chance(60)) {
      if (NUMBERS.contains(family)) {
        return family.equals("decimal") && dice.chance(40)
            ? of(dice.pick("totalDigits", "fractionDigits"), 1, text -> text.length() < 2)
            : bound(dice, value, Comparator.comparing(text -> new BigDecimal(text.strip())));
      } else if (TIMES.contains(family)) {
        return xsd11 && dice.chance(30)
            ? of("explicitTimezone", "required", text -> text.matches(".*[Z+].*"))
            : bound(dice, value, Comparator.naturalOrder());
      } else if (family.equals("string") && dice.chance(30)) {
        return of("whiteSpace", "collapse", text -> true);
      } else if (STRINGS.contains(family)) {
        return length(
            dice, value, text -> (family.equals("string") ? text : collapse(text)).length());
      } else if (family.equals("hexBinary")) {
        return length(dice, value, text -> text.length() / 2);
      } else if (family.equals("list")) {
        return length(
            dice, value, text -> text.isBlank() ? 0 : collapse(text).split(" ", -1).length);
      }
    }
    if (family.equals("boolean") || dice.chance(30)) {
      String pattern = dice.pick(".{1,4}", "[^0]*", "[a-z0-9]+", "[^b]*|.b", "\\S*( \\S+)?");
      return of("pattern", pattern, text -> collapse(text).matches(pattern));
    }
    List<String> values = dice.shuffled(base.good()).stream().limit(dice.between(2, 5)).toList();
    return new Facet(
        values.stream().map(each -> Tag.xs("enumeration").with("value", each)).toList(),
        values::contains);
  }

  private static Facet bound(Dice dice, String bound, Comparator<String> order) {
    return switch (dice.between(0, 3)) {
      case 0 -> of("minInclusive", bound, text -> order.compare(text, bound) >= 0);
      case 1 -> of("maxInclusive", bound, text -> order.compare(text, bound) <= 0);
      case 2 -> of("minExclusive", bound, text -> order.compare(text, bound) > 0);
      default -> of("maxExclusive", bound, text -> order.compare(text, bound) < 0);
    };
  }

  private static Facet length(Dice dice, String value, ToIntFunction<String> measure) {
    int length = measure.applyAsInt(value);
    return switch (dice.between(0, 2)) {
      case 0 -> of("length", length, text -> measure.applyAsInt(text) == length);
      case 1 -> of("minLength", length, text -> measure.applyAsInt(text) >= length);
      default -> of("maxLength", length, text -> measure.applyAsInt(text) <= length);
    };
  }

  private static Facet assertion(Dice dice, String family) {
    boolean isFirst = dice.chance(50);
    if (NUMBERS.contains(family)) {
      return isFirst
          ? assertion("$value ne 7", text -> Double.parseDouble(text) != 7)
          : assertion("$value * 2 lt 150", text -> Double.parseDouble(text) < 75);
    } else if (family.equals("list")) {
      return isFirst
          ? assertion("count($value) ne 2", text -> !text.matches("\\S+ \\S+"))
          : assertion("count($value) lt 2", text -> !text.contains(" "));
    } else if (STRINGS.contains(family) && !family.equals("anyURI")) {
      return isFirst
          ? assertion("string-length($value) lt 3", text -> text.length() < 3)
          : assertion("not(starts-with($value, 'b'))", text -> !text.startsWith("b"));
    }
    return assertion("count($value) eq 1", text -> true);
  }

  private static Facet assertion(String test, Predicate<String> allows) {
    return new Facet(List.of(Tag.xs("assertion").with("test", test)), allows);
  }

  private static Facet of(String name, Object value, Predicate<String> allows) {
    return new Facet(List.of(Tag.xs(name).with("value", value)), allows);
  }

  private static String collapse(String text) {
    return text.strip().replaceAll(" +", " ");
  }
}
