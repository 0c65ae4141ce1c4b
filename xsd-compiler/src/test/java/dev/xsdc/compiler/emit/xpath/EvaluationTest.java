package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.CompiledSchema;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line of the table is asserted alone, so that it gets only what its own reach keeps. */
class EvaluationTest {
  @TestFactory
  Stream<DynamicTest> expressions() {
    List<String> lines = Validators.lines("evaluation.txt");
    StringBuilder schema = new StringBuilder(Sample.TYPES);
    for (int i = 0; i < lines.size(); i++) {
      schema.append(Validators.asserting("e" + i, "sample", lines.get(i).split(" +", 2)[1]));
    }
    CompiledSchema compiled = Validators.compile(schema.toString());
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    lines.get(i),
                    () -> check(lines.get(i), Validators.errors(compiled, Sample.as("e" + i)))));
  }

  private static void check(String line, List<String> errors) {
    String expected = line.split(" ", 2)[0];
    String actual = errors.isEmpty() ? "true" : "false";
    if (!errors.isEmpty() && errors.get(0).contains("cannot be evaluated")) {
      actual = errors.get(0).replaceAll(".*\\((\\w+)\\)$", "$1");
    }
    assertWithMessage("%s: %s", line, errors).that(actual).isEqualTo(expected);
  }
}
