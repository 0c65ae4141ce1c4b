package dev.xsdc.compiler.report;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptTest {
  @TempDir Path folder;

  private Excerpt excerpt(String text, Charset encoding, int line, int column) throws IOException {
    Finding finding = Finding.at(line, column, "code", "message");
    return Excerpt.read(
            Files.writeString(folder.resolve("a.xml"), text, encoding), List.of(finding))
        .get(finding);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1", "windows-1252"})
  void pointsAtTheColumnInAnyEncoding(String encoding) throws IOException {
    String text = "<?xml version='1.0' encoding='" + encoding + "'?>\r\n<a>\r\t <é/><b/>\n</a>";

    assertThat(excerpt(text, Charset.forName(encoding), 3, 7))
        .isEqualTo(new Excerpt("<é/><b/>", 4));
  }

  @Test
  void cutsALongLineOnBothSides() throws IOException {
    Excerpt excerpt =
        excerpt(
            "x".repeat(100_000) + "!" + "y".repeat(100_000), StandardCharsets.UTF_8, 1, 100_001);

    assertThat(excerpt.text()).matches("\\.\\.\\.x{60}!y{60}\\.\\.\\.");
    assertThat(excerpt.text().charAt(excerpt.caret())).isEqualTo('!');
  }

  @Test
  void showsNothingPastTheEnd() throws IOException {
    assertThat(excerpt("<a/>", StandardCharsets.UTF_8, 2, 1)).isNull();
  }
}
