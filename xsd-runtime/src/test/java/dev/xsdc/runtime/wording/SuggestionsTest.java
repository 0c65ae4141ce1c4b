package dev.xsdc.runtime.wording;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  @ParameterizedTest
  @CsvSource({
    "shipTO, shipTo",
    "shpiTo, shipTo",
    "bilTo, billTo",
    "eur, EUR",
    "' EUR', EUR",
    "EURO, EUR",
    "DE,",
    "EUR,",
    "carrier,"
  })
  void findsTheNearestSpelling(String word, String nearest) {
    assertThat(Suggestions.nearest(word, List.of("billTo", "shipTo", "EUR", "DK")))
        .isEqualTo(nearest);
  }

  @Test
  void prefersTheCandidateThatStartsAlike() {
    assertThat(Suggestions.nearest("USDD", List.of("SDD", "USD", "UDD"))).isEqualTo("USD");
  }

  @Test
  void spellsOutWhatDoesNotShow() {
    assertThat(Suggestions.quote("a\n\u00A0\u001B\u202Eé"))
        .isEqualTo("\"a\\n&#xA0;&#x1B;&#x202E;é\"");
  }

  @Test
  void cutsALongValueBetweenCharacters() {
    assertThat(Suggestions.quote("x" + "😀".repeat(100)))
        .isEqualTo("\"x" + "😀".repeat(59) + "...\"");
  }
}
