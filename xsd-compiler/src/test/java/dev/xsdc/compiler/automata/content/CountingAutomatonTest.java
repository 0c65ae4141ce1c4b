package dev.xsdc.compiler.automata.content;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CountingAutomatonTest {
  private static ContentExpression<String> name(String name, long min, long max) {
    return ContentExpression.repeat(
        new ContentExpression.OneOf<>(List.of(name)), new Occurs(min, max));
  }

  @Test
  void optionalParticlesGiveRangesOfStates() {
    assertThat(
            CountingAutomaton.of(
                    ContentExpression.sequence(
                        List.of(name("a", 0, 1), name("b", 0, Occurs.UNBOUNDED), name("c", 1, 1))))
                .toString())
        .isEqualTo("1 [a] <- 0\n2 [b] <- 0-2\n3 [c] <- 0-2\nfinal 3");
  }

  @Test
  void aLargeBoundIsOneCounter() {
    CountingAutomaton<String> automaton = CountingAutomaton.of(name("a", 2, 1_000_000));
    assertThat(automaton.toString()).isEqualTo("1 [a]{2,1000000} <- 1 repeat 1 <- 0\nfinal 1");
    assertThat(automaton.hasAmbiguousCounts()).isFalse();
  }

  @Test
  void nestedCountersCanBeAmbiguous() {
    assertThat(
            CountingAutomaton.of(ContentExpression.repeat(name("a", 1, 2), new Occurs(2, 2)))
                .hasAmbiguousCounts())
        .isTrue();
  }
}
