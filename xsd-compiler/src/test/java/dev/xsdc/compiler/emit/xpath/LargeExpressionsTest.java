package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.CompiledSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expressions of any length must fit the JVM's limits on methods and constants. */
class LargeExpressionsTest {
  private static String chain(int length, String format, String separator) {
    return IntStream.range(0, length)
        .mapToObj(i -> format.replace("#", String.valueOf(i)))
        .collect(Collectors.joining(separator));
  }

  @Test
  void longChainsCompileAndEvaluate() {
    List<String> tests =
        new ArrayList<>(
            List.of(
                chain(1_500, "@min = #.5", " or ") + " or @min = 2",
                "@code = (" + chain(30_000, "'c#'", ", ") + ", 'a b')",
                chain(1_000, "@min", " + ") + " eq 2000",
                "count((" + chain(400, "#, line", ", ") + ")) eq 1600",
                "string-length(concat(" + chain(1_000, "@min", ", ") + ")) eq 1000",
                "count(line | " + chain(500, "x#", " | ") + ") eq 3",
                "@min lt 1%1$s and @min != (2, 1%1$s) and 0.%1$s1 gt 0"
                    .formatted("0".repeat(10_000)),
                "some $n in @min satisfies " + chain(300, "$n", " + ") + " eq 600",
                "abs(".repeat(190) + "@min" + ")".repeat(190) + " eq 2",
                "not(".repeat(190) + "line" + ")".repeat(190),
                "self::*" + "/line/..".repeat(90)));
    IntStream.range(0, 100).forEach(i -> tests.add("@max ne " + i));
    CompiledSchema schema =
        Validators.compile(
            Sample.TYPES + Validators.asserting("large", "sample", tests.toArray(String[]::new)));
    assertThat(Validators.errors(schema, Sample.as("large")))
        .containsExactly("<large> must satisfy @max ne 10, but @max is 10");
  }
}
