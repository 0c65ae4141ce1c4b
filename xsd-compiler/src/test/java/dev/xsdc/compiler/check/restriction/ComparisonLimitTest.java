package dev.xsdc.compiler.check.restriction;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Documents;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class ComparisonLimitTest {
  /** Both models are the same repetition, spelt so that only a complete search can tell. */
  private static final String SCHEMA =
      """
      <xs:group name="G"><xs:sequence>
        <xs:element name="a"/><xs:element name="b" minOccurs="0"/>
      </xs:sequence></xs:group>
      <xs:complexType name="B"><xs:sequence>
        <xs:group ref="G"/><xs:group ref="G" minOccurs="499" maxOccurs="499"/>
      </xs:sequence></xs:complexType>
      <xs:complexType name="D"><xs:complexContent><xs:restriction base="B">
        <xs:group ref="G" minOccurs="500" maxOccurs="500"/>
      </xs:restriction></xs:complexContent></xs:complexType>
      """;

  @Test
  void decidesWithinTheLimit() {
    assertThat(Documents.messages(Documents.of(SCHEMA).check())).isEmpty();
  }

  @Test
  void refusesPastTheLimit() {
    CompilerOptions options =
        CompilerOptions.of(XsdVersion.V1_1).withLimits(Map.of(SchemaLimit.AUTOMATON_SIZE, 1000));
    assertThat(Documents.messages(Documents.of(SCHEMA).check(options)))
        .containsExactly(
            "a.xsd:9:3: error: comparing this content model with its base's exceeds the limit of"
                + " 1000 (automatonSize) [xsdc-limit]");
  }
}
