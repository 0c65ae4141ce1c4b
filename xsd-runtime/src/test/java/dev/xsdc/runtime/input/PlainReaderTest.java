package dev.xsdc.runtime.input;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.XmlParser;
import dev.xsdc.runtime.spi.value.XmlNames;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

class PlainReaderTest {
  private static final ValidationOptions OPTIONS = ValidationOptions.defaults();
  private static final String CONTENT =
      "\r\n\t<p:n\u00e4me xmlns:p='u' p:a = \"1&#x9;\r\n'\" xml:lang='\uD83D\uDE00'\n>&lt;]]&#233;"
          + "<![CDATA[]]]]><!-- - --><?pi ? ?></p:n\u00e4me >\r  <a-name-of-several-words/>";

  /** Whether the reader comes to the end by itself. Handing over is always right, but slow. */
  private static boolean readsAlone(String document, int piece) throws IOException, SAXException {
    DocumentBytes bytes = new DocumentBytes();
    if (piece == 0) {
      bytes.open(document.getBytes(UTF_8));
    } else {
      bytes.open(EventLog.trickle(document.getBytes(UTF_8), piece));
    }
    TagLocator locator = new TagLocator(null);
    EventLog events = new EventLog();
    events.setDocumentLocator(locator);
    PlainNames names = new PlainNames();
    names.allowance.set(OPTIONS);
    Parse parse = new Parse(bytes, new OpenElements(), OPTIONS, events, locator, new Position());
    return new PlainReader(parse, names, new char[64]).read();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 8192})
  void readsPlainXmlWithoutHelp(int piece) throws Exception {
    String root = "<r>" + CONTENT.repeat(200) + "x".repeat(100_000) + "</r>";

    assertThat(readsAlone("<r/>", piece)).isTrue();
    assertThat(readsAlone("\n<?style a?><!-- b -->" + root + "\r\n<!-- c -->\n", piece)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "<r>",
        "<r/><r/>",
        "<r/>x",
        "<r></s>",
        "<r></rr>",
        "<!DOCTYPE r><r/>",
        "<r>]]></r>",
        "<r>&x;</r>",
        "<r>&#xFFFE;</r>",
        "<r>&#x100000041;</r>",
        "<r a='1' a='2'/>",
        "<r a='<'/>",
        "<r a='1'b='2'/>",
        "<p:r/>",
        "<r p:a=''/>",
        "<r xmlns:p=''/>",
        "<r><!-- -- --></r>",
        "<r xmlns:p='u' xmlns:q='u' p:a='' q:a=''/>",
        "<r><?xml ?></r>",
        "<![CDATA[]]><r/>"
      })
  void leavesAllElseToTheJdk(String document) throws Exception {
    assertThat(readsAlone(document, 0)).isFalse();
    assertThat(readsAlone(document, 1)).isFalse();
  }

  @Test
  void readsATokenThatRunsOutOfViewAtAnyByte() {
    for (int before = 16_384 - CONTENT.length() - 40; before < 16_384; before++) {
      String document = "<r><s a='" + "x".repeat(before) + "'/>" + CONTENT + "</r>";
      EventLog.assertParsersAgree(document.getBytes(UTF_8), 0);
    }
  }

  @Test
  void takesOnlyNamesThatTheJdkTakes() {
    StringBuilder document = new StringBuilder("<a>");
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      for (String name : new String[] {Character.toString(c), "a" + Character.toString(c)}) {
        if (XmlNames.isQName(name.toCharArray(), 0, name.length(), false)) {
          document.append('<').append(name).append("/>");
        }
      }
    }
    byte[] bytes = document.append("</a>").toString().getBytes(UTF_8);

    assertThat(EventLog.read(bytes, 0, OPTIONS.withParser(XmlParser.JDK))).startsWith("<a@1:1");
  }

  @Test
  void tellsManyNamesApart() throws Exception {
    String document =
        IntStream.range(0, 5000)
            .mapToObj(i -> "<element" + i + " a" + i + "='' />")
            .collect(Collectors.joining("", "<r>", "</r>"));

    assertThat(readsAlone(document, 0)).isTrue();
    EventLog.assertParsersAgree(document.getBytes(UTF_8), 0);
  }

  @Test
  void forgetsThePrefixesOfADocumentThatBrokeOff() throws Exception {
    TextParser parser = new TextParser();
    for (String document : new String[] {"<r xmlns='u' xmlns:p='v'><p:a>", "<p:r/>"}) {
      assertThrows(
          MalformedXmlException.class,
          () -> parser.parse(document.getBytes(UTF_8), OPTIONS, new EventLog()));
    }
    EventLog next = new EventLog();
    parser.parse("<r/>".getBytes(UTF_8), OPTIONS, next);

    assertWithMessage("without a namespace").that(next.toString()).isEqualTo("<r@1:1 </r@1:1");
  }
}
