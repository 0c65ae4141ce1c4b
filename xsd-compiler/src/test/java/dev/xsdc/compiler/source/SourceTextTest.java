package dev.xsdc.compiler.source;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class SourceTextTest {
  @Test
  void aLineEndsInALineFeedACarriageReturnOrBoth() {
    SourceText text = new SourceText(URI.create("a.xsd"), "a.xsd", "a\rb\r\nc\n\rd\r\r\n\ne\r");
    assertThat(IntStream.rangeClosed(1, 10).mapToObj(line -> String.valueOf(text.line(line))))
        .containsExactly("a", "b", "c", "", "d", "", "", "e", "", "null")
        .inOrder();
  }
}
