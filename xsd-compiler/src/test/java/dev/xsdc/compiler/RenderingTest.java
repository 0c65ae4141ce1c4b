package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

final class RenderingTest {
  @Test
  void showsTheLineACaretAndTheOtherPlace() {
    assertThat(
            Documents.of("\t<xs:element name='a'/>\n<xs:element id='x' name='a'/>\n")
                .check()
                .render())
        .isEqualTo(
            """
            a.xsd:3:20: error: the element "a" is declared twice [sch-props-correct.2]
                <xs:element id='x' name='a'/>
                                   ^
            a.xsd:2:14: note: the other declaration
                <xs:element name='a'/>
                            ^
            """);
  }

  @Test
  void cutsALongLineAroundTheCaret() {
    String padding = "<!--" + "x".repeat(5000) + "-->";
    List<String> lines =
        Documents.of(padding + "<xs:element name='a' odd='1'/>" + padding)
            .check()
            .render()
            .lines()
            .toList();
    assertThat(lines.get(1).length()).isLessThan(200);
    assertThat(lines.get(1).indexOf("odd")).isEqualTo(lines.get(2).indexOf('^'));
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    String report = Documents.of("<xs:element name='a\u009B2J\u202E'/>").check().render();
    assertThat(report).contains("s4s-att-invalid-value");
    assertThat(report).doesNotContainMatch("[\u009B\u202E]");
  }
}
