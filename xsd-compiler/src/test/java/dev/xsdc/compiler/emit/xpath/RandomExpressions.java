package dev.xsdc.compiler.emit.xpath;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a random test over the sample in two ways that mean the same. In the second, each operand
 * passes through a function that hides its type and its order, and makes it depend on every
 * variable and on the position, so that the compiler can take no short cut.
 */
final class RandomExpressions {
  private static final List<String> NAMES =
      List.of("line", "sku", "qty", "ref", "note", "b", "part", "amount", "*", "node()", "text()");
  private static final List<String> AXES =
      List.of(
          "",
          "",
          "",
          "",
          "descendant::",
          "descendant-or-self::",
          "self::",
          "parent::",
          "ancestor::",
          "ancestor-or-self::",
          "following-sibling::",
          "preceding-sibling::",
          "following::",
          "preceding::");
  private static final List<String> ATTRIBUTES = List.of("@id", "@to", "@n", "@min", "@max", "@*");
  private static final List<String> LITERALS = List.of("'a'", "'b'", "'B-2'", "''");

  /** One expression, written both ways. */
  record Pair(String direct, String opaque) {}

  private final RandomGenerator random;
  private final List<String> variables = new ArrayList<>();

  RandomExpressions(RandomGenerator random) {
    this.random = random;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Pair text(String text) {
    return new Pair(text, text);
  }

  private static Pair of(String format, Pair... parts) {
    return new Pair(
        format.formatted(Stream.of(parts).map(Pair::direct).toArray()),
        format.formatted(Stream.of(parts).map(Pair::opaque).toArray()));
  }

  private Pair hidden(Pair value) {
    String inScope =
        variables.stream().map(variable -> ", " + variable).collect(Collectors.joining());
    return new Pair(
        value.direct(),
        "insert-before(%s, count((position()%s)), ())".formatted(value.opaque(), inScope));
  }

  Pair nodes(int depth) {
    int kind = random.nextInt(depth <= 0 ? 3 : 11);
    return hidden(
        switch (kind) {
          case 0, 1 -> text(any(AXES) + any(NAMES));
          case 2 -> text(variables.isEmpty() ? "line" : any(variables));
          case 3, 4 -> of("(%s)/(%s)", nodes(depth - 1), nodes(depth - 1));
          case 5 -> of("(%s)//" + any(NAMES), nodes(depth - 1));
          case 6, 7 -> of("(%s)[%s]", nodes(depth - 1), condition(depth - 1));
          case 8 ->
              of(
                  "(%s)/"
                      + any(AXES)
                      + any(NAMES)
                      + any(List.of("[1]", "[2]", "[last()]", "[position() gt 1]")),
                  nodes(depth - 1));
          case 9 ->
              of(
                  "(%s) " + any(List.of("|", "intersect", "except")) + " (%s)",
                  nodes(depth - 1),
                  nodes(depth - 1));
          default -> of("(%s)/" + any(ATTRIBUTES), nodes(depth - 1));
        });
  }

  private Pair strings(int depth) {
    String start =
        variables.isEmpty() || random.nextBoolean()
            ? any(List.of("", "../", "*/", "../*/"))
            : any(variables) + "/";
    return hidden(
        switch (random.nextInt(5)) {
          case 0 -> text(any(LITERALS));
          case 1 -> of("(%s)/string()", nodes(depth - 1));
          default -> text(start + any(List.of("@id", "@to", "sku")));
        });
  }

  private Pair numbers(int depth) {
    return hidden(
        switch (random.nextInt(depth <= 0 ? 3 : 5)) {
          case 0 -> text(String.valueOf(random.nextInt(4)));
          case 1 -> text(any(List.of("@n", "@min", "@max", "qty[1]", "line[1]/@n", "../@min")));
          case 2 -> of("count(%s)", nodes(depth - 1));
          default ->
              of(
                  "(%s) " + any(List.of("+", "-", "*")) + " (%s)",
                  numbers(depth - 1),
                  numbers(depth - 1));
        });
  }

  Pair condition(int depth) {
    return switch (random.nextInt(depth <= 0 ? 3 : 8)) {
      case 0 ->
          of("(%s) " + any(List.of("=", "=", "!=", "<")) + " (%s)", strings(depth), strings(depth));
      case 1 ->
          of(
              "(%s) " + any(List.of("=", "le", "gt", "!=")) + " (%s)",
              numbers(depth),
              numbers(depth));
      case 2 -> of("exists(%s)", nodes(depth));
      case 3 -> of("not(%s)", condition(depth - 1));
      case 4 ->
          of(
              "(%s) " + any(List.of("and", "or")) + " (%s)",
              condition(depth - 1),
              condition(depth - 1));
      default -> quantified(depth);
    };
  }

  private Pair quantified(int depth) {
    Pair range =
        random.nextBoolean() ? nodes(depth - 1) : hidden(text(any(List.of("*", ".//*", "ref"))));
    String variable = "$v" + variables.size();
    variables.add(variable);
    Pair body = condition(depth - 1);
    variables.remove(variable);
    return of(
        "(" + any(List.of("some ", "every ")) + variable + " in (%s) satisfies %s)", range, body);
  }
}
