package dev.xsdc.conformance;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class RandomCommandTest {
  @Test
  void isRepeatableAndMakesValidAndInvalidDocuments() {
    Object[] arguments = {"random", "--schemas", 6, "--count", 10, "--seed", 7, "-v"};
    String report = Invocation.of(arguments).out();
    assertThat(report).containsMatch("Pass \\S+-\\d+: xsdc found valid; Xerces found valid");
    assertThat(report).containsMatch("Pass \\S+-\\d+: xsdc found invalid");
    assertThat(Invocation.of(arguments).out()).isEqualTo(report);
  }
}
