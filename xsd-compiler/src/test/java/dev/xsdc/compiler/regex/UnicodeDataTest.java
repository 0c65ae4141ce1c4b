package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.automata.pattern.CodePointSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnicodeDataTest {
  @Test
  void everyCharacterHasOneCategory() {
    List<CodePointSet> groups =
        Stream.of("L", "M", "N", "P", "Z", "S", "C").map(UnicodeData::category).toList();
    assertThat(CodePointSet.union(groups).complement())
        .isEqualTo(CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE));
    for (CodePointSet group : groups) {
      groups.stream()
          .filter(other -> !other.equals(group))
          .forEach(other -> assertThat(group.minus(other)).isEqualTo(group));
    }
  }

  @Test
  void digitsAgreeWithTheJdkWhereBothKnowTheCharacter() {
    CodePointSet digits = UnicodeData.category("Nd");
    CodePointSet unassigned = UnicodeData.category("Cn");
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.isDefined(c) && !unassigned.contains(c))
                .filter(c -> digits.contains(c) != Character.isDigit(c)))
        .isEmpty();
  }
}
