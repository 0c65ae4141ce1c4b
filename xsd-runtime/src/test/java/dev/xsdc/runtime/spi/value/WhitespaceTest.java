package dev.xsdc.runtime.spi.value;

import static com.google.common.truth.Truth.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class WhitespaceTest {
  @Property(seed = "1")
  void normalizesAsTheSpecificationSays(
      @ForAll @Chars({'a', ' ', '\t', '\n', '\r', '\u00A0'}) @StringLength(max = 8) String text) {
    String replaced = text.replaceAll("[\t\n\r]", " ");
    String collapsed = replaced.replaceAll(" +", " ").trim();
    char[] chars = text.toCharArray();
    int start = Whitespace.skipLeading(chars, 0, chars.length);
    int end = Whitespace.skipTrailing(chars, start, chars.length);

    assertThat(Whitespace.REPLACE.normalize(text)).isEqualTo(replaced);
    assertThat(Whitespace.COLLAPSE.normalize(text)).isEqualTo(collapsed);
    assertThat(Whitespace.REPLACE.keeps(chars, 0, chars.length)).isEqualTo(text.equals(replaced));
    assertThat(Whitespace.COLLAPSE.keeps(chars, start, end))
        .isEqualTo(text.trim().equals(collapsed));
  }
}
