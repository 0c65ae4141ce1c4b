package dev.xsdc.runtime.xml;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.EventLog;
import dev.xsdc.runtime.adapter.Input;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class EncodingsTest {
  private static final String BODY = "\n<a>caf\u00e9<b/></a>";
  private static final String EVENTS = "<a@2:1 [caf\u00e9] <b@2:8 </b@2:8 </a@2:12";

  private static byte[] document(String saved, boolean marked, String declared) {
    String encoding = declared == null ? "" : " encoding='" + declared + "'";
    String text = (marked ? "\ufeff" : "") + "<?xml version='1.0'" + encoding + "?>" + BODY;
    return text.getBytes(Charset.forName(saved));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false,",
    "UTF-8, true,",
    "UTF-8, true, utf-8",
    "UTF-8, false, utf8",
    "UTF-16LE, true,",
    "UTF-16LE, true, UTF-16",
    "UTF-16BE, true, UTF-16",
    "UTF-16BE, true, ISO-10646-UCS-2",
    "UTF-16LE, false, UTF-16LE",
    "UTF-16BE, false, UTF-16",
    "UTF-32LE, true, UTF-32",
    "UTF-32BE, false, ISO-10646-UCS-4",
    "ISO-8859-1, false, ISO-8859-1",
    "windows-1252, false, windows-1252",
    "GB18030, false, GB18030",
    "IBM500, false, IBM500"
  })
  void readsEveryEncodingAlike(String saved, boolean marked, String declared) {
    assertThat(EventLog.ofBoth(document(saved, marked, declared))).isEqualTo(EVENTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ISO-8859-1 | false | UTF-8      | 2:7: error: the byte 0xE9 is not valid here in UTF-8
          ISO-8859-1 | false |            | 2:7: error: the byte 0xE9 is not valid here in UTF-8
          UTF-8      | false | ASCII      | 2:7: error: the byte 0xC3 is not valid here in US-ASCII
          UTF-8      | false | UTF-16     | declares encoding="UTF-16", but is saved as UTF-8
          UTF-16LE   | true  | UTF-8      | declares encoding="UTF-8", but is saved as UTF-16LE
          UTF-8      | true  | ISO-8859-1 | but is saved as UTF-8, with a byte order mark
          UTF-8      | false | klingon    | the encoding "klingon" is not known
          """)
  void namesAContradiction(String saved, boolean marked, String declared, String error) {
    String actual = EventLog.ofBoth(document(saved, marked, declared));

    assertThat(actual).contains(error);
    assertThat(actual).endsWith("[xml-encoding]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C0BC", "E080BC", "EDA080", "F08080BC", "F4908080", "80", "C3", "FF"})
  void refusesIllFormedUtf8(String sequence) {
    byte[] document = HexFormat.of().parseHex("3C613E" + sequence + "3C2F613E");

    assertThat(EventLog.ofBoth(document))
        .startsWith("doc:1:4: error: the byte 0x" + sequence.substring(0, 2));
  }

  @Test
  void refusesNul() {
    assertThat(EventLog.ofBoth("<a></\0a>"))
        .startsWith("doc:1:6: error: XML cannot hold the character NUL");
  }

  @Test
  void ignoresWhatAReaderDeclares() throws Exception {
    String text = "\ufeff<?xml version='1.0' encoding='UTF-16'?>" + BODY;

    assertThat(read(new InputSource(new StringReader(text)))).isEqualTo(EVENTS);
  }

  @Test
  void letsTheCallerOverruleTheDeclaration() throws Exception {
    InputSource source =
        new InputSource(new ByteArrayInputStream(document("ISO-8859-1", false, "UTF-8")));
    source.setEncoding("ISO-8859-1");

    assertThat(read(source)).isEqualTo(EVENTS);
  }

  @Test
  void refusesHalfACharacter() {
    MalformedXmlException e =
        assertThrows(
            MalformedXmlException.class,
            () -> read(new InputSource(new StringReader("<a>\n\uD83D</a>"))));

    assertThat(e.toError("doc", "/").toString()).startsWith("doc:2:1: error: U+D83D is half");
  }

  private static String read(InputSource source) throws Exception {
    EventLog events = new EventLog();
    Input.of(source).send(ValidationOptions.defaults(), events);
    return events.toString();
  }
}
