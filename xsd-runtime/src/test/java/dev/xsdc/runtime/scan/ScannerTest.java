package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.adapter.EventLog;
import dev.xsdc.runtime.adapter.Input;
import dev.xsdc.runtime.adapter.SourceReader;
import dev.xsdc.runtime.xml.DocumentContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** Each case is read whole and in pieces, and most by the JDK's parser too. */
class ScannerTest {
  @Test
  void locatesEachTagAtItsStart() {
    assertThat(
            EventLog.ofBoth(
                "<?xml version='1.0'?> <a\n x='1'>\r\n  <b/>\u00e9\uD83D\uDE00<c></c\n></a>"))
        .isEqualTo(
            "<a@1:23 x=1 [\n  ] <b@3:3 </b@3:3 [\u00e9\uD83D\uDE00] <c@3:10 </c@3:13 </a@4:2");
  }

  @Test
  void seesNoTagsInCommentsInstructionsOrCdata() {
    assertThat(EventLog.ofBoth("<!--> <x> --><a><?p <x>??><![CDATA[<x>]]]><b/></a>"))
        .isEqualTo("<a@1:14 ?p=<x>? [<x>]] <b@1:43 </b@1:43 </a@1:47");
  }

  @Test
  void expandsInternalEntitiesAndAppliesTheInternalSubset() {
    assertThat(
            EventLog.of(
                """
                <!DOCTYPE a SYSTEM "absent.dtd" [
                  <!-- it's <here> --><!ENTITY e "<b>]></b><b/>"><!ATTLIST c d CDATA '>'>
                ]>
                <a>&e;<c/></a>
                """))
        .isEqualTo("<a@4:1 <b@4:4 []>] </b@4:4 <b@4:4 </b@4:4 <c@4:7 d=> </c@4:7 </a@4:11");
  }

  @Test
  void keepsWhatTheJdkAloneWouldLose() {
    assertThat(EventLog.ofBoth("<!DOCTYPE a [<!ENTITY e 'x\uD83D\uDE00y'>]><a>&e;</a>"))
        .contains("[x\uD83D\uDE00y]");
    assertThat(EventLog.ofBoth("<?xml version='1.1'?><a><![CDATA[x]]]><b/></a>"))
        .contains("[x]] <b@1:39");
  }

  @Test
  void readsXml11() {
    assertThat(EventLog.ofBoth("<?xml version='1.1'?><a>&#1;\u0085<\u0132/>\r\u0085</a>"))
        .isEqualTo("<a@1:22 [\u0001\n] <\u0132@2:1 </\u0132@2:1 [\n] </a@3:1");
  }

  @Test
  void bindsNamespaces() {
    assertThat(
            EventLog.ofBoth(
                "<a xmlns=\"&lt;'\" xmlns:p='v'><p:b><c xmlns:q='x\ty' p:z=''/></p:b></a>"))
        .isEqualTo(
            "xmlns:=<' xmlns:p=v <{<'}a@1:1 <{v}b@1:30 xmlns:q=x y <{<'}c@1:35 {v}z="
                + " </{<'}c@1:35 </{v}b@1:60 </{<'}a@1:66");
  }

  @Test
  void readsTextOfAnyLength() {
    String text = "x\u00e9\uD83D\uDE00".repeat(5_000);
    ValidationOptions options = ValidationOptions.defaults().withLimit(Limit.VALUE_LENGTH, 100);

    assertThat(
            EventLog.ofBoth(("<a>" + text + "<b/></a>").getBytes(StandardCharsets.UTF_8), options))
        .isEqualTo("<a@1:1 [" + text + "] <b@1:20004 </b@1:20004 </a@1:20008");
  }

  static Stream<Arguments> illFormed() {
    return Stream.of(
        Arguments.of("", "1:1: error: the document is empty"),
        Arguments.of(
            "\n<?xml version='1.0'?><a/>",
            "2:6: error: the XML declaration must be the very first"),
        Arguments.of(
            "<?xml version='2.0'?><a/>",
            "1:20: error: the XML declaration needs the version 1.0 or 1.1"),
        Arguments.of(
            "<?xml encoding='UTF-8'?><a/>", "1:7: error: the XML declaration needs version"),
        Arguments.of("{\"a\": 1}", "1:1: error: there is text before the root element"),
        Arguments.of("<a/>x", "1:5: error: there is text after the end of the root element"),
        Arguments.of("<a/><a/>", "1:6: error: a document has one root element"),
        Arguments.of("<a>\n<b></a>", "2:6: error: <b> is still open here; expected </b>"),
        Arguments.of("<a><b>", "1:7: error: the document, or an entity in it, ends before"),
        Arguments.of("<a>R & D</a>", "1:7: error: \"&\" must be written as \"&amp;\""),
        Arguments.of("<a>1 < 2</a>", "1:7: error: \"<\" must start a tag"),
        Arguments.of("<a>&nbsp;</a>", "1:10: error: the entity &nbsp; is not declared"),
        Arguments.of("<a x=1/>", "1:6: error: the value of x must be in straight quotes"),
        Arguments.of("<a x='' x=''/>", "1:15: error: the attribute x appears twice"),
        Arguments.of("<p:a/>", "1:7: error: the prefix of <p:a> is not declared; add xmlns:p="),
        Arguments.of("<a p:x=''/>", "1:12: error: the prefix of p:x is not declared"),
        Arguments.of("<a><!DOCTYPE a></a>", "1:13: error: a DOCTYPE may stand only before"),
        Arguments.of("<a xmlns:p=''/>", "xmlns:p must not be empty"),
        Arguments.of("<a xmlns:p='v'><p:1/></a>", "is not a name"),
        Arguments.of("<a xmlns='\uffff'/>", "invalid XML character"),
        Arguments.of("<a><?p \1?></a>", "invalid XML character"),
        Arguments.of(
            "<a xmlns:p='u' xmlns:q='u' p:x='' q:x=''/>", "the attribute q:x appears twice"),
        Arguments.of("<a xmlns='u' xmlns='u'/>", "the attribute xmlns appears twice"),
        Arguments.of("<a xmlns:xml='u'/>", "can be bound only to each other"),
        Arguments.of("<a x='1'y='2'/>", "1:9: error: the tag <a> must go on with a space"),
        Arguments.of("<a x='<'/>", "1:7: error: the value of x has a \"<\""),
        Arguments.of("<a></ab>", "1:6: error: <a> is still open here"),
        Arguments.of("<a>]]></a>", "1:4: error: \"]]>\" may only end a CDATA section"),
        Arguments.of("<a>&#xFFFE;</a>", "stands for an invalid XML character"),
        Arguments.of("<a>&#x100000041;</a>", "stands for an invalid XML character"),
        Arguments.of("<a><!-- -- --></a>", "must not have \"--\" inside it"),
        Arguments.of("<![CDATA[]]><a/>", "may come before the root element"),
        Arguments.of(
            "<?xml version='1.1'?><a>\u0080</a>", "1:25: error: XML 1.1 allows U+0080 only as"),
        Arguments.of("<a><xmlns:b/></a>", "cannot have \"xmlns\" as its prefix"));
  }

  @ParameterizedTest
  @MethodSource("illFormed")
  void saysWhyADocumentIsNotWellFormed(String document, String error) {
    String actual = EventLog.ofBoth(document);

    assertThat(actual).contains(error);
    assertThat(actual).endsWith("[xml-not-well-formed]");
  }

  @Test
  void readsTheNamesOfTheFifthEditionAndNoColonOutOfPlace() {
    assertThat(EventLog.of("<ora\u0219 \uD83D\uDE00='1'></ora\u0219>"))
        .isEqualTo("<ora\u0219@1:1 \uD83D\uDE00=1 </ora\u0219@1:14");
    assertThat(EventLog.of("<:x/>")).contains("is not a name");
    assertThat(EventLog.of("<?a:b?><x/>")).contains("must not have a colon");
  }

  @Test
  void aGuessNeverChangesWhatIsRead() {
    assertThat(
            EventLog.ofBoth(
                    "<a xmlns:p='u'><p:b p:x=''/><p:bc/><p:b p:xy=''/><p:b p:x='' xmlns:p='v'/><p:b p:x=''/></a>")
                .replaceAll("@\\S+| </\\S+", ""))
        .isEqualTo(
            "xmlns:p=u <a <{u}b {u}x= <{u}bc <{u}b {u}xy= xmlns:p=v <{v}b {v}x= <{u}b {u}x=");
  }

  @Test
  void readsATokenThatRunsOutOfViewAtAnyByte() {
    String content =
        "\r\n\t<p:n\u00e4me xmlns:p='u' p:a = \"1&#x9;\r\n'>\" xml:lang='\uD83D\uDE00'\n>&lt;]]&#233;"
            + "<![CDATA[]]]]><!-- - --><?pi ? ?></p:n\u00e4me >\r  <a-name-of-many-more-than-three-words/>";
    for (int before = 8192 - content.length() - 40; before < 8192; before++) {
      String document = "<r><s a='" + "x".repeat(before) + "'/>" + content + "</r>";
      ParserFuzzer.assertParsersAgree(document.getBytes(StandardCharsets.UTF_8), before % 2 - 1);
    }
  }

  @Test
  void tellsManyNamesApart() {
    StringBuilder document = new StringBuilder("<r>");
    for (int i = 0; i < 10_000; i++) {
      document.append("<element").append(i % 5000).append(" a").append(i % 5000).append("='' />");
    }
    assertThat(EventLog.ofBoth(document + "</r>")).contains("a4999=");
  }

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void aGzipStreamThatIsCutShortGivesItsException(XmlParser choice) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>".getBytes(StandardCharsets.UTF_8));
    }
    ValidationOptions options = ValidationOptions.defaults().withParser(choice);
    for (int length = 10; length < packed.size(); length++) {
      byte[] cut = Arrays.copyOf(packed.toByteArray(), length);
      InputSource own = new InputSource(new GZIPInputStream(new ByteArrayInputStream(cut)));
      assertThrows(EOFException.class, () -> Input.of(own).send(options, new EventLog()));
    }
    InputSource foreign =
        new InputSource(
            new GZIPInputStream(
                new ByteArrayInputStream(packed.toByteArray(), 0, packed.size() - 4)));
    assertThrows(
        EOFException.class,
        () ->
            Input.of(
                    new SAXSource(
                        SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader(),
                        foreign))
                .send(options, new EventLog()));
  }

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void passesOnTheFailureOfAStreamAndThenReadsTheNextDocument(XmlParser choice) throws Exception {
    ValidationOptions options = ValidationOptions.defaults().withParser(choice);
    IOException failure = new IOException("the disk is gone");
    InputStream broken =
        new SequenceInputStream(
            new ByteArrayInputStream("<a xmlns='u'><b>some text".getBytes(StandardCharsets.UTF_8)),
            new InputStream() {
              @Override
              public int read() throws IOException {
                throw failure;
              }

              @Override
              public int read(byte[] target, int offset, int length) throws IOException {
                throw failure;
              }
            });
    SourceReader parser = new SourceReader(new DocumentContext(null));

    IOException thrown =
        assertThrows(
            IOException.class,
            () -> parser.send(Input.of(new InputSource(broken)), options, new EventLog()));
    EventLog next = new EventLog();
    parser.send(Input.of("<c/>".getBytes(StandardCharsets.UTF_8)), options, next);

    assertThat(thrown).isSameInstanceAs(failure);
    assertThat(next.toString()).isEqualTo("<c@1:1 </c@1:1");
  }
}
