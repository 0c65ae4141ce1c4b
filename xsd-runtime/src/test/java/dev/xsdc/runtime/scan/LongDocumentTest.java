package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.adapter.EventLog;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes documents that span many buffers, and knows what each must read as. */
class LongDocumentTest {
  private static final String[] PIECES = {
    "a",
    "bcdefghijklmnopqrstuvw",
    " ",
    "\n",
    "]",
    "]]",
    "-",
    "?",
    "\u00e9",
    "\u4e2d",
    "\uD83D\uDE00"
  };

  private final StringBuilder xml = new StringBuilder();
  private final StringBuilder events = new StringBuilder();
  private Random random;
  private String lineEnd;
  private int line = 1;
  private int column = 1;

  @ParameterizedTest
  @CsvSource({"1.0, false", "1.0, true", "1.1, false", "1.1, true"})
  void readsAsWritten(String version, boolean crlf) {
    random = new Random(Long.getLong("seed", 1));
    lineEnd = crlf ? "\r\n" : "\n";
    write("<?xml version='" + version + "'?>");
    tag("<r", "<r>");
    for (int i = 0; i < 150; i++) {
      writeElement();
    }
    tag("</r", "</r>");
    byte[] document = xml.toString().getBytes(StandardCharsets.UTF_8);

    for (XmlParser parser : XmlParser.values()) {
      for (int piece : new int[] {0, 1021}) {
        String actual =
            EventLog.read(document, piece, ValidationOptions.defaults().withParser(parser));
        assertWithMessage("%s", parser).that(actual).isEqualTo(events.toString().strip());
      }
    }
  }

  private void writeElement() {
    String first = text();
    String second = text();
    tag("<e", "<e x='" + first + "'\n y='" + second + "'>");
    events.append(("x=" + first + " y=" + second + " ").replace('\n', ' '));
    String plain = "t" + text();
    String section = text();
    write(plain + "<!--" + text().replace("-", "<") + "--><![CDATA[" + section + "]]>");
    events.append('[').append(plain).append(section).append("] ");
    tag("</e", "</e>");
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(random.nextInt(20) == 0 ? 8_000 : 30); n > 0; n--) {
      text.append(PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }

  private void tag(String event, String markup) {
    events.append(event).append('@').append(line).append(':').append(column).append(' ');
    write(markup);
  }

  private void write(String text) {
    xml.append(text.replace("\n", lineEnd));
    line += (int) text.chars().filter(c -> c == '\n').count();
    int last = text.lastIndexOf('\n');
    column = last < 0 ? column + text.length() : text.length() - last;
  }
}
