package dev.xsdc.runtime.input;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.aalto.util.XmlChars;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** Each case is read by both parsers, whole and in pieces; see {@link EventLog#of}. */
class TextParserTest {
  @Test
  void locatesEachTagAtItsStart() {
    assertThat(
            EventLog.of(
                "<?xml version='1.0'?> <a\n x='1'>\r\n  <b/>\u00e9\uD83D\uDE00<c></c\n></a>"))
        .isEqualTo(
            "<a@1:23 x=1 [\n  ] <b@3:3 </b@3:3 [\u00e9\uD83D\uDE00] <c@3:10 </c@3:13 </a@4:2");
  }

  @Test
  void seesNoTagsInCommentsInstructionsOrCdata() {
    assertThat(EventLog.of("<!--> <x> --><a><?p <x>??><![CDATA[<x>]]]><b/></a>"))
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
        .isEqualTo("<a@4:1 <b@4:1 []>] </b@4:1 <b@4:1 </b@4:1 <c@4:7 d=> </c@4:7 </a@4:11");
  }

  @Test
  void keepsWhatTheJdkAloneWouldLose() {
    assertThat(EventLog.of("<!DOCTYPE a [<!ENTITY e 'x\uD83D\uDE00y'>]><a>&e;</a>"))
        .contains("[x\uD83D\uDE00y]");
    assertThat(EventLog.of("<?xml version='1.1'?><a><![CDATA[x]]]><b/></a>"))
        .contains("[x]] <b@1:39");
  }

  @Test
  void readsXml11() {
    assertThat(EventLog.of("<?xml version='1.1'?><a>&#1;\u0085<\u0132/>\r\u0085</a>"))
        .isEqualTo("<a@1:22 [\u0001\n] <\u0132@2:1 </\u0132@2:1 [\n] </a@3:1");
  }

  @Test
  void keepsNamespacesWhenTheJdkTakesOverInTheMiddle() {
    assertThat(
            EventLog.of("<a xmlns=\"&lt;'\" xmlns:p='v'><p:b><c xmlns:q='x\ty' p:z=''/></p:b></a>"))
        .isEqualTo(
            "xmlns:=<' xmlns:p=v <{<'}a@1:1 <{v}b@1:30 xmlns:q=x y <{<'}c@1:35 {v}z="
                + " </{<'}c@1:35 </{v}b@1:60 </{<'}a@1:66");
  }

  @Test
  void readsTextOfAnyLength() {
    String text = "x\u00e9\uD83D\uDE00".repeat(5_000);
    ValidationOptions options = ValidationOptions.defaults().withLimit(Limit.VALUE_LENGTH, 100);

    assertThat(EventLog.of(("<a>" + text + "<b/></a>").getBytes(StandardCharsets.UTF_8), options))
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
        // Aalto alone would take the rest, or crash on them.

        Arguments.of("<a xmlns:p=''/>", "Prefixed namespace bindings may not be empty"),
        Arguments.of("<a xmlns:p='v'><p:1/></a>", "is not a name"),
        Arguments.of("<a xmlns='\uffff'/>", "invalid XML character"),
        Arguments.of("<a><?p \1?></a>", "invalid XML character"),
        Arguments.of("<a><xmlns:b/></a>", "cannot have \"xmlns\" as its prefix"));
  }

  @ParameterizedTest
  @MethodSource("illFormed")
  void saysWhyADocumentIsNotWellFormed(String document, String error) {
    String actual = EventLog.of(document);

    assertThat(actual).contains(error);
    assertThat(actual).endsWith("[xml-not-well-formed]");
  }

  @Test
  void aaltoTakesOnlyNamesThatTheJdkTakes() {
    ValidationOptions jdk = ValidationOptions.defaults().withParser(XmlParser.JDK);
    // Aalto's refusals are checked by the JDK's parser anyway, so only what it takes matters.
    StringBuilder document = new StringBuilder("<a>");
    for (char c = 0x80; c < 0xD800; c++) {
      if (XmlChars.is10NameStartChar(c)) {
        document.append('<').append(c).append("/>");
      } else if (XmlChars.is10NameChar(c)) {
        document.append("<a").append(c).append("/>");
      }
    }
    byte[] bytes = document.append("</a>").toString().getBytes(StandardCharsets.UTF_8);

    assertThat(EventLog.read(bytes, 0, jdk)).startsWith("<a@1:1");
  }

  @ParameterizedTest
  @EnumSource(XmlParser.class)
  void passesOnTheFailureOfAStreamAndThenReadsTheNextDocument(XmlParser choice) throws Exception {
    ValidationOptions options = ValidationOptions.defaults().withParser(choice);
    IOException failure = new IOException("the disk is gone");
    InputStream broken =
        new SequenceInputStream(
            new ByteArrayInputStream("<a><b>some text".getBytes(StandardCharsets.UTF_8)),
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
    TextParser parser = new TextParser();

    IOException thrown =
        assertThrows(
            IOException.class,
            () -> parser.parse(new InputSource(broken), options, new EventLog()));
    EventLog next = new EventLog();
    parser.parse("<c/>".getBytes(StandardCharsets.UTF_8), options, next);

    assertThat(thrown).isSameInstanceAs(failure);
    assertThat(next.toString()).isEqualTo("<c@1:1 </c@1:1");
  }
}
