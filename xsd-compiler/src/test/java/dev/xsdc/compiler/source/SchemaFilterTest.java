package dev.xsdc.compiler.source;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SchemaFilterTest {
  private static final String OPEN =
      "<schema xmlns='http://www.w3.org/2001/XMLSchema'"
          + " xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning' xmlns:x='urn:é'";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.1  | vc:minVersion="1.10"                    | true
          1.1  | vc:minVersion="1.10000000000000000001"  | false
          1.1  | vc:maxVersion="1.1"                     | false
          3.25 | vc:minVersion="3" vc:maxVersion=" 3.3 " | true
          1.0  | vc:typeAvailable="int dateTimeStamp"    | false
          1.1  | vc:typeAvailable="anyType error x:type" | true
          1.1  | vc:typeAvailable="untypedAtomic"        | false
          1.1  | vc:typeAvailable=""                     | true
          1.1  | vc:typeUnavailable=""                   | false
          1.1  | vc:typeUnavailable="int x:facet"        | true
          1.1  | vc:facetAvailable="assertion x:facet"   | true
          1.0  | vc:facetUnavailable="pattern assertion" | true
          1.1  | vc:facetUnavailable="pattern assertion" | false
          """)
  void conditions(String version, String condition, boolean kept) {
    String text =
        OPEN
            + ">\n  <element "
            + condition
            + "><annotation/></element>\n  <!-- stays -->\n</schema>";
    SchemaFilter.Result result = filter(version, text);
    assertThat(result.text()).isEqualTo(kept ? text : OPEN + ">\n  <!-- stays -->\n</schema>");
    assertThat(result.dropped()).hasSize(kept ? 0 : 1);
  }

  @Test
  void aDocumentElementThatIsRuledOutKeepsOnlyItsNamespaceAndVersions() {
    SchemaFilter.Result result =
        filter(
            "1.0",
            OPEN
                + " version='2' targetNamespace='urn:a' vc:minVersion='1.1'><element/></schema>\n");
    assertThat(result.text()).isEqualTo(OPEN + " targetNamespace='urn:a' vc:minVersion='1.1'/>\n");
    assertThat(result.dropped().get(0).toString())
        .isEqualTo("a.xsd:1:1: dropped <schema>: vc:minVersion=\"1.1\", and the version is 1.0");
  }

  @Test
  void theResultDeclaresUtf8() {
    assertThat(filter("1.1", "<?xml version='1.0' encoding='latin1'?>" + OPEN + "/>").text())
        .startsWith("<?xml version='1.0' encoding='UTF-8'?><schema");
  }

  @Test
  void anErrorLeavesNoText() {
    SchemaFilter.Result result = filter("1.1", OPEN + " vc:minVersion='new'/>");
    assertThat(result.text()).isNull();
    assertThat(result.diagnostics()).hasSize(1);
  }

  private static SchemaFilter.Result filter(String version, String text) {
    return new SchemaFilter(
            new BigDecimal(version),
            Set.of(new QName("urn:é", "type")),
            Set.of(new QName("urn:é", "facet")))
        .filter(SchemaInput.ofText(URI.create("a.xsd"), text), List.of());
  }
}
