package dev.xsdc.runtime.scan;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.EventLog;
import dev.xsdc.runtime.adapter.Input;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;

class DtdTest {
  private static String read(String document, String external) {
    EntityResolver resolver = (publicId, address) -> new InputSource(new StringReader(external));
    String events =
        EventLog.of(
            document.getBytes(UTF_8), ValidationOptions.defaults().withEntityResolver(resolver));
    return events.replaceAll("@\\d+:\\d+", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <!ATTLIST a b NMTOKENS ' x  y '>             | <a/>             | <a b=x y </a
          <!ATTLIST a b NMTOKENS #IMPLIED>             | <a b=' x  y '/>  | <a b=x y </a
          <!ATTLIST a b CDATA '1' b CDATA '2'>         | <a/>             | <a b=1 </a
          <!ATTLIST a xmlns CDATA 'u' p:b CDATA '1'>   | <a xmlns:p='v'/> | <{u}a {v}b=1
          <!ATTLIST a xmlns CDATA 'u'>                 | <a xmlns='w'/>   | <{w}a
          <!ENTITY e '1'><!ENTITY e '2'>               | <a>&e;</a>       | [1]
          <!ENTITY e '&#38;#60;'>                      | <a b='&e;'/>     | b=<
          <!ENTITY e '&#10;&#38;#65;'>                 | <a b='x&e;'/>    | b=x A
          <!ENTITY % p '<!ENTITY e "1">'>%p;           | <a>&e;</a>       | [1]
          <!ENTITY e '&#60;'>                          | <a b='&e;'/>     | has a "<"
          <!ENTITY e '&e;'>                            | <a>&e;</a>       | &e; refers to itself
          <!ENTITY e '<b>'>                            | <a>&e;</b></a>   | ends before all its elements
          <!ENTITY e '</a>'>                           | <a>&e;           | an entity cannot close <a>
          <!ENTITY e SYSTEM 'x' NDATA n>               | <a>&e;</a>       | is unparsed
          <!ENTITY % p 'ANY'><!ELEMENT a %p;>          | <a/>             | only between declarations
          <!ENTITY % p '<!ELEMENT a'>%p; ANY>          | <a/>             | [xml-not-well-formed]
          <![INCLUDE[]]>                               | <a/>             | only in an external DTD
          <!ELEMENT a (b,c;d)>                         | <a/>             | the DTD needs "," or ")" here
          <!ATTLIST a b CDATA '&e;'>                   | <a b=''/>        | &e; is not declared
          <!ENTITY a:b ''>                             | <a/>             | must not have a colon
          """)
  void appliesTheInternalSubset(String subset, String root, String outcome) {
    assertThat(read("<!DOCTYPE a [" + subset + "]>" + root, "")).contains(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <?xml encoding='UTF-8'?><!ENTITY e '1'>                      | [1]
          <!ENTITY % t '1'><!ENTITY e 'x%t;'>                          | [x1]
          <!ENTITY % n 'e'><!ENTITY %n; '1'>                           | [1]
          <![IGNORE[<![x[]]><!ENTITY e '1'>]]><!ENTITY e '2'>          | [2]
          <!ENTITY % on 'INCLUDE'><![%on;[<!ENTITY e '1'>]]>           | [1]
          <![INCLUDE[<!ENTITY e '1'>                                   | ends before
          <?xml version='1.1' encoding='UTF-8'?>                       | cannot use an entity in XML 1.1
          <!ENTITY e 1>                                                | (in "a.dtd", line 1)
          <!ENTITY f ''>                                               | &e; is not declared; write
          """)
  void readsAnExternalSubsetThatTheResolverSupplies(String subset, String outcome) {
    assertThat(read("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", subset)).contains(outcome);
  }

  @Test
  void aStandaloneDocumentMustDeclareItsOwnEntities() {
    assertThat(
            read(
                "<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>",
                "<!ENTITY e ''>"))
        .contains("must declare &e; itself");
  }

  @Test
  void declarationsAfterAnUnreadEntityDoNotCount() {
    String doctype =
        "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p'>%p;<!ATTLIST a b CDATA '1'><!ENTITY e '1'>]>";
    assertThat(EventLog.of(doctype + "<a/>")).doesNotContain("b=1");
    assertThat(EventLog.of(doctype + "<a>&e;</a>")).contains("--load-dtd");
    assertThat(EventLog.of("<?xml version='1.0' standalone='yes'?>" + doctype + "<a/>"))
        .contains("b=1");
  }

  @Test
  void resolvesAnAddressAgainstTheTextThatDeclaresIt(@TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("d t"));
    Files.writeString(folder.resolve("d t/a.dtd"), "<!ENTITY e SYSTEM 'e.xml'>");
    Files.writeString(folder.resolve("d t/e.xml"), "<b>\u00e9</b>", UTF_16);
    Path file =
        Files.writeString(folder.resolve("a.xml"), "<!DOCTYPE a SYSTEM 'd%20t/a.dtd'>\n<a>&e;</a>");
    EventLog events = new EventLog();
    Input.of(file)
        .send(
            ValidationOptions.defaults()
                .withEntityResolver((id, address) -> new InputSource(address)),
            events);
    assertThat(events.toString()).isEqualTo("<a@2:1 <b@2:4 [\u00e9] </b@2:4 </a@2:7");
  }

  @Test
  void closesWhatTheResolverOpenedWhenTheDocumentBreaksOff() {
    StringReader entity = new StringReader("<b>");
    ValidationOptions options =
        ValidationOptions.defaults().withEntityResolver((id, address) -> new InputSource(entity));
    byte[] document = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>".getBytes(UTF_8);
    assertThat(EventLog.read(document, 0, options)).contains("ends before");
    assertThrows(IOException.class, entity::ready);
  }

  @Test
  void boundsExternalText() {
    EntityResolver resolver =
        (id, address) -> new InputSource(new StringReader("<!-- c -->".repeat(100)));
    ValidationOptions options =
        ValidationOptions.defaults().withEntityResolver(resolver).withLimit(Limit.ENTITY_TEXT, 500);
    assertThat(EventLog.of("<!DOCTYPE a SYSTEM 'a'><a/>".getBytes(UTF_8), options))
        .isEqualTo("refused: ENTITY_TEXT");
  }

  @Test
  void printsNothingWhereverADocumentIsCutShort() {
    String document =
        "<!DOCTYPE a PUBLIC 'p' 's' [<!ELEMENT a (b|c)*><!ATTLIST a b CDATA 'x'><!ENTITY e 'y'><!-- c -->] ><a>&e;</a>";
    java.io.PrintStream before = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new java.io.PrintStream(printed, true, UTF_8));
    try {
      for (int length = 0; length < document.length(); length++) {
        assertThat(EventLog.ofBoth(document.substring(0, length)))
            .endsWith("[xml-not-well-formed]");
      }
    } finally {
      System.setErr(before);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
  }
}
