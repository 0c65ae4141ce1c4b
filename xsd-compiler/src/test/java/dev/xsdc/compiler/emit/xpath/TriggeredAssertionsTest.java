package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An assertion that is skipped for want of a trigger would have been true. */
class TriggeredAssertionsTest {
  private static final List<String> TEXTS = List.of("a", "ab", "b", "", "é", "aé", "B", " a ");
  private static final List<String> PATTERNS =
      List.of(
          "'^(a|b)$'", "'^a.$'", "'^[aé]'", "'^é'", "'^a?$'", "'b'", "'^b', 'i'", "'^a|b$'", "'('");
  private static final List<String> LEAVES =
      List.of("code", "code", "code", "@kind", "@kind", "nil", "number", "list", "tag", "part");

  private final Random random = new Random(1);

  @Test
  void sameAssertionsFailWithAndWithoutTriggers() {
    List<String> tests =
        IntStream.range(0, 500).mapToObj(i -> "(:" + i + ":) " + condition(2)).toList();
    String types = Validators.resource("codes-types.xml");
    // Nothing is known about what follows a call such as this.
    String[] untriggered =
        tests.stream().map("remove((), 1) or (%s)"::formatted).toArray(String[]::new);
    CompiledSchema schema =
        Validators.compile(
            types
                + Validators.asserting("triggered", "codes", tests.toArray(String[]::new))
                + Validators.asserting("all", "codes", untriggered));
    for (int i = 0; i < 120; i++) {
      String rest = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'" + content(2);
      List<String> expected = failing(schema, "all", rest, tests);
      assertThat(expected).isNotEmpty();
      assertWithMessage(rest)
          .that(failing(schema, "triggered", rest, tests))
          .containsExactlyElementsIn(expected);
    }
  }

  private static List<String> failing(
      CompiledSchema schema, String root, String rest, List<String> tests) {
    ValidationOptions everyError =
        ValidationOptions.defaults().withLimit(Limit.ERRORS, tests.size());
    return Validators.errors(schema.withOptions(everyError), "<" + root + rest + "</" + root + ">")
        .stream()
        .map(error -> error.substring(error.indexOf("(:") + 2, error.indexOf(":)")))
        .map(number -> tests.get(Integer.parseInt(number)))
        .toList();
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String any(String... choices) {
    return any(List.of(choices));
  }

  private String content(int depth) {
    StringBuilder xml = new StringBuilder(any(">", " kind='" + any(TEXTS) + "'>"));
    xml.append(any("", "<code>" + any(TEXTS) + "</code>"))
        .append(any("", "<nil xsi:nil='1'/>", "<nil>" + any(TEXTS) + "</nil>"))
        .append(any("", "<number>1</number>"))
        .append(any("", "<list>a</list>", "<list>b a</list>"));
    for (int i = random.nextInt(3); i > 0; i--) {
      xml.append("<tag>").append(any(TEXTS)).append("</tag>");
    }
    for (int i = depth == 0 ? 0 : random.nextInt(3); i > 0; i--) {
      xml.append("<part").append(content(depth - 1)).append("</part>");
    }
    return xml.toString();
  }

  private String path(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 8)) {
      case 0 -> "part/" + any(LEAVES);
      case 5 -> "part[" + condition(depth - 1) + "]" + any("", "/" + any(LEAVES));
      case 6 -> any("tag[. = 'a']", "tag[2]", "code[matches(., '^a')]", "(code | tag)");
      default -> any(LEAVES);
    };
  }

  private String condition(int depth) {
    String path = path(depth);
    String text = "'" + any(TEXTS) + "'";
    return switch (random.nextInt(depth == 0 ? 8 : 15)) {
      case 0 -> any("exists(%s)", "empty(%s)", "not(%s)").formatted(path);
      case 1, 2 -> path + any(" eq ", " ne ", " = ", " != ", " < ") + text;
      case 3 ->
          any("%s = ('a', %s)", "%s != ('a', %s)", "not(starts-with(%s, %s))")
              .formatted(path, text);
      case 4 -> "not(matches(%s, %s))".formatted(path, any(PATTERNS));
      case 5 -> "count(%s) %s".formatted(path, any("le 1", "eq 0", "ne 1", "lt 3", "gt 0"));
      case 6 ->
          "count(%1$s) eq count(distinct-values(%1$s%2$s))"
              .formatted(path, any("", "/" + any(LEAVES), "/string-join(tag, ' ')"));
      case 7 -> "count(%s) eq count(%s)".formatted(path, path(0));
      case 8 -> "not(%s)".formatted(condition(depth - 1));
      case 9 ->
          "if (%s) then %s else %s"
              .formatted(condition(depth - 1), condition(0), any("true()", condition(0)));
      case 10 -> "every $n in %s satisfies $n = 'a'".formatted(path);
      default ->
          "(%s) %s (%s)"
              .formatted(condition(depth - 1), any("or", "or", "and", "eq"), condition(depth - 1));
    };
  }
}
