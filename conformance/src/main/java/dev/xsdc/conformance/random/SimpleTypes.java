package dev.xsdc.conformance.random;

import static java.util.stream.Collectors.joining;

import dev.xsdc.conformance.random.Model.Simple;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes restrictions, lists and unions. */
final class SimpleTypes {
  // Xerces changes the day of a fixed date that is east of UTC, so there is none.
  private static final List<Simple> BUILT_IN =
      List.of(
          builtIn("decimal", "1|1.0|+01|2.5|2.50|-3|0|-0.0|10|123.45|.5|7.", "1e1|1,5||."),
          builtIn("int", "1|+01| 2 |3|0|-0|-3|7|10|100|2147483647", "1.0|2147483648||x"),
          builtIn("unsignedByte", "1|01|2|3|0|7|10|255", "256|-1|1.5"),
          builtIn("double", "1|1.0|1e0|2.5|25E-1|-3|10|7|100", "1d|inf|1e|"),
          builtIn("float", "1|1.0|2.5|INF|-INF|1e2|100", "1f|nan"),
          builtIn("string", "a|b|ab| a|a b|a  b|1|01|true|abc|", "abcdefgh"),
          builtIn("token", "a|b|ab| a |a b|a  b|1|01|abc", "abcdefgh"),
          builtIn("NCName", "a|b|ab| a |abc|c.d", "1|a:b|a b|"),
          builtIn("anyURI", "a|b|urn:a|#b|ab", "abcdefgh"),
          builtIn("boolean", "true|1|false|0", "TRUE|2|"),
          builtIn(
              "date",
              "2020-01-01|2020-02-29|2021-06-15Z|2021-06-15+00:00|1999-12-31",
              "2021-02-29|2020-1-1|2020-01-01+15:00"),
          builtIn(
              "dateTime",
              "2020-01-01T12:00:00Z|2020-01-01T13:00:00+01:00|2020-01-01T12:00:00.0Z|2020-01-01T12:00:00|2022-01-01T00:00:00",
              "2020-01-01|2020-01-01T24:00:01"),
          builtIn("duration", "P1D|PT24H|P1Y|P12M|-P1D|P2Y", "P|PT|1D|P1S"),
          builtIn("hexBinary", "0a|0A|10|0a0b|ff00ff", "0|0g"),
          builtIn("base64Binary", "YQ==|Y Q==|YWI=|YWJj|true", "YQ=|YR==|Y"),
          builtIn("QName", "t:a|u:a|t:b|o:a|a", "z:a|1|:a"));

  static final Simple ID = builtIn("ID", "i1|i2|i3|i4|i5|i6|i7|i8|i9", "1|");
  static final Simple IDREF = builtIn("IDREF", "i1|i2", "i0|i1 i2");

  private final Dice dice;
  private final Dialect dialect;
  private final List<Simple> builtIn;
  private final Tag schema;
  private final Set<String> asserted = new HashSet<>();
  private final List<Simple> made = new ArrayList<>();

  SimpleTypes(Dice dice, Dialect dialect, Tag schema) {
    this.dice = dice;
    this.dialect = dialect;
    builtIn = dialect.asserts() ? BUILT_IN.stream().map(SimpleTypes::unpadded).toList() : BUILT_IN;
    this.schema = schema;
    for (int i = dice.between(2, 6); i > 0; i--) {
      made.add(
          dice.chance(50)
              ? restrict(any())
              : dialect.asserts() || dice.chance(45) ? list() : union());
    }
  }

  private static Simple builtIn(String name, String good, String near) {
    return new Simple(
        "xs:" + name,
        null,
        name,
        List.of(good.split("\\|", -1)),
        List.of(near.split("\\|", -1)),
        List.of());
  }

  private static Simple unpadded(Simple type) {
    List<String> good = type.good().stream().filter(text -> !text.matches(" .*|.*  .*")).toList();
    return new Simple(type.name(), null, type.family(), good, type.near(), List.of());
  }

  List<Simple> made() {
    return made;
  }

  Simple any() {
    return dice.pick(!made.isEmpty() && dice.chance(60) ? made : builtIn);
  }

  /** Xerces mishandles assertion facets on the items of a list, and on simple content. */
  Simple withoutAssertions() {
    Simple type = any();
    return asserted.contains(type.name()) ? dice.pick(builtIn) : type;
  }

  /** A new restriction of the type. */
  Simple narrower(Simple base) {
    Simple type = restrict(base);
    made.add(type);
    return type;
  }

  private Simple restrict(Simple base) {
    Tag restriction = Tag.xs("restriction").with("base", base.name());
    Facet facet = Facet.random(dice, base, dialect.xsd11(), dialect.asserts());
    restriction.children.addAll(facet.tags());
    List<String> good = base.good().stream().filter(facet.allows()).toList();
    List<String> near = new ArrayList<>(base.near());
    base.good().stream().filter(facet.allows().negate()).forEach(near::add);
    String name = define(restriction);
    if (asserted.contains(base.name()) || facet.tags().get(0).name.equals("xs:assertion")) {
      asserted.add(name);
    }
    return new Simple(
        name, base, base.family(), good.isEmpty() ? base.good() : good, near, base.members());
  }

  private Simple list() {
    Simple item = withoutAssertions();
    while (hasList(item)) {
      item = dice.pick(builtIn);
    }
    List<String> words =
        item.good().stream().map(String::strip).filter(word -> word.matches("\\S+")).toList();
    List<String> good = new ArrayList<>(List.of(""));
    for (String word : words) {
      good.add(
          dice.pick(
              word,
              word + " " + dice.pick(words),
              words.get(0) + (dialect.asserts() ? " " : "  ") + word));
    }
    List<String> near = item.near().stream().map(word -> dice.pick(good) + " " + word).toList();
    return new Simple(
        define(Tag.xs("list").with("itemType", item.name())), null, "list", good, near, List.of());
  }

  private static boolean hasList(Simple type) {
    return type.family().equals("list") || type.members().stream().anyMatch(SimpleTypes::hasList);
  }

  private Simple union() {
    // In both versions xsdc keeps a union within a union, which XSD 1.0 dissolves.
    List<Simple> members =
        Stream.generate(this::any)
            .filter(member -> dialect.xsd11() || member.members().isEmpty())
            .limit(dice.between(2, 3))
            .toList();
    String names = members.stream().map(Simple::name).collect(joining(" "));
    return new Simple(
        define(Tag.xs("union").with("memberTypes", names)),
        null,
        "union",
        members.stream().flatMap(member -> member.good().stream()).toList(),
        members.stream().flatMap(member -> member.near().stream()).toList(),
        members);
  }

  private String define(Tag derivation) {
    String name = "S" + made.size();
    schema.add(Tag.xs("simpleType").with("name", name).add(derivation));
    return "t:" + name;
  }
}
