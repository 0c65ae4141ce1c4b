package dev.xsdc.examples.orders;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.ValidationError;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void acceptsTheGoodSample() throws IOException {
    assertThat(Order.schema().validate(Path.of("samples/good.xml")).errors()).isEmpty();
  }

  @Test
  void findsEachMistakeInTheBadSampleOnce() throws IOException {
    assertThat(
            Order.schema().validate(Path.of("samples/bad.xml")).errors().stream()
                .map(ValidationError::line)
                .toList())
        .containsExactly(8, 17, 21, 26);
  }

  @Test
  void takesNoOtherGlobalElementForAnOrder() throws IOException {
    StringReader payment = new StringReader("<onAccount xmlns='urn:example:orders'/>");

    assertThat(Order.schema().validate(payment).isValid()).isFalse();
  }
}
