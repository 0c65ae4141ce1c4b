package dev.xsdc.runtime;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class ValidationErrorTest {
  @Test
  void printsAsJavacDoes() {
    ValidationError error = new ValidationError("o.xml", 14, 7, "/a/b", "cvc-x", "bad", null, -1);

    assertThat(error.toString()).isEqualTo("o.xml:14:7: error: bad [cvc-x]\n  at /a/b");
  }

  @Test
  void leavesOutWhatIsNotKnown() {
    ValidationError error = new ValidationError(null, 0, 0, "/", "cvc-x", "bad", null, 0);

    assertThat(error.toString()).isEqualTo("<input>: error: bad [cvc-x]");
    assertThat(error.line()).isEqualTo(-1);
  }

  @Test
  void printsNoControlCharacter() {
    ValidationError error = new ValidationError("a\nb", 1, 1, "/", "c", "\033[2J\u009b", null, -1);

    assertThat(error.toString()).isEqualTo("a&#10;b:1:1: error: &#27;[2J&#155; [c]");
  }
}
