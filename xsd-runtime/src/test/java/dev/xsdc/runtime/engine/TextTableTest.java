package dev.xsdc.runtime.engine;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void aRepeatedTextGivesItsFirstUse() {
    TextTable table = new TextTable();
    for (int i = 0; i < 1000; i++) {
      assertThat(table.add("k" + i, i + 1, 3, i)).isEqualTo(TextTable.ABSENT);
    }
    int first = table.add("k17", 2000, 1, 0);
    assertThat(table.firstUse(first)).isEqualTo(", first used at line 18, column 3");
    assertThat(table.mark(first)).isEqualTo(17);
    assertThat(table.indexOf("k1000")).isEqualTo(TextTable.ABSENT);
  }

  @Test
  void textsWithOneHashStayApart() {
    TextTable table = new TextTable();
    List<String> colliding =
        IntStream.range(1 << 12, 1 << 13)
            .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
            .toList();
    colliding.forEach(text -> table.add(text, 1, 1, 0));
    assertThat(colliding.stream().map(table::indexOf).toList())
        .isEqualTo(IntStream.range(0, colliding.size()).boxed().toList());
  }
}
