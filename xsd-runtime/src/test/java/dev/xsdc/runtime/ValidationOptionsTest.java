package dev.xsdc.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ValidationOptionsTest {
  private static final ValidationOptions DEFAULTS = ValidationOptions.defaults();

  @Test
  void eachChangeKeepsTheOthers() {
    ValidationOptions options =
        DEFAULTS
            .withLimit(Limit.DEPTH, 5)
            .withDoctypeAllowed(false)
            .withFailFast(true)
            .withParser(XmlParser.JDK)
            .withLimit(Limit.ERRORS, 6);

    assertThat(options.toString())
        .isEqualTo("parser=JDK, failFast=true, doctypeAllowed=false, {DEPTH=5, ERRORS=6}");
    assertThat(options.limit(Limit.DIGITS)).isEqualTo(Limit.DIGITS.defaultValue());
    assertThat(DEFAULTS.limit(Limit.DEPTH)).isEqualTo(Limit.DEPTH.defaultValue());
  }

  @Test
  void refusesALimitBelowOne() {
    assertThrows(IllegalArgumentException.class, () -> DEFAULTS.withLimit(Limit.DEPTH, 0));
  }
}
