package dev.xsdc.runtime.engine.identity;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.runtime.xml.Location;
import org.junit.jupiter.api.Test;

class TextTableTest {
  private final KeyText text = new KeyText();

  private KeyText text(int number) {
    // These all have one hash as strings, and some need the wide form.
    return text.clear()
        .append(Integer.toBinaryString(number).replace("0", "Aa").replace("1", "BB"))
        .append(number % 3 == 0 ? "\u00e9\uffff" : "");
  }

  @Test
  void findsEachTextOnceWithItsFirstPlace() {
    TextTable table = new TextTable();
    for (int i = 0; i < 20_000; i++) {
      assertThat(table.add(text(i), Location.of(i + 1, 2), i)).isEqualTo(TextTable.ABSENT);
    }
    for (int i = 0; i < 20_000; i++) {
      assertThat(table.add(text(i), Location.UNKNOWN, 0)).isEqualTo(i);
      assertThat(table.text(i, new KeyText()).toString()).isEqualTo(text(i).toString());
    }
    assertThat(table.indexOf(text(20_000))).isEqualTo(TextTable.ABSENT);
    assertThat(table.firstUse(6)).isEqualTo(", first used at line 7, column 2");
  }

  @Test
  void keepsFieldsApart() {
    text.append("a\0").endField().append("").endField().append("\uffff\u0080b").endField();
    assertThat(text.fields()).containsExactly("a\0", "", "\uffff\u0080b").inOrder();
  }

  @Test
  void isEmptyAfterClearing() {
    TextTable table = new TextTable();
    for (int round = 0; round < 3; round++) {
      for (int i = 0; i < 500; i++) {
        assertThat(table.add(text(i), Location.UNKNOWN, 0)).isEqualTo(TextTable.ABSENT);
      }
      table.clear();
    }
  }
}
