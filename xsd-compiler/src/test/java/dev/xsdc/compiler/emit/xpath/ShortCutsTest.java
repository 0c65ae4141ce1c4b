package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.ScaledTries;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Types, reach, screens, order and remembered values must never change a verdict. */
class ShortCutsTest {
  private static final String KEEPS_EVERYTHING = "not(deep-equal(., ()))";

  private static final ValidationOptions SCREENS_EARLY =
      ValidationOptions.defaults().withLimit(Limit.ASSERTION_MEMORY, 90_000);

  @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF)
  @AddLifecycleHook(ScaledTries.class)
  void specializedCodeAgreesWithGeneralCode(@ForAll long seed) {
    Random random = new Random(seed);
    RandomExpressions expressions = new RandomExpressions(random);
    List<RandomExpressions.Pair> tests = new ArrayList<>();
    StringBuilder schema = new StringBuilder(Sample.TYPES);
    for (int i = 0; i < 40; i++) {
      RandomExpressions.Pair test = i % 2 == 0 ? expressions.condition(3) : expressions.nodes(3);
      tests.add(test);
      String question = i % 2 == 0 ? "%s" : "count(%s)";
      schema.append(
          Validators.asserting(
              "direct" + i, "sample", reporting(question.formatted(test.direct()))));
      schema.append(
          Validators.asserting(
              "opaque" + i,
              "sample",
              reporting(question.formatted(test.opaque())),
              KEEPS_EVERYTHING));
    }
    CompiledSchema compiled = Validators.compile(schema.toString()).withOptions(SCREENS_EARLY);
    for (int i = 0; i < tests.size(); i++) {
      assertWithMessage(tests.get(i).direct())
          .that(reported(compiled, "direct" + i))
          .isEqualTo(reported(compiled, "opaque" + i));
    }
  }

  /** An assertion that fails with the value of an expression in its message. */
  private static String reporting(String expression) {
    return "error((), concat('~', string(" + expression + ")))";
  }

  private static String reported(CompiledSchema schema, String root) {
    List<String> errors = Validators.errors(schema, Sample.as(root));
    assertThat(errors).hasSize(1);
    return errors.get(0).substring(errors.get(0).indexOf("cannot be evaluated"));
  }
}
