package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.compiler.validation.Validators.validate;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strings and binary values are checked as they stream past, with the verdict of a whole value. */
class LongValueTest {
  private static final CompiledSchema SCHEMA =
      Validators.compile(
          """
          <xs:element name="base64" type="xs:base64Binary"/>
          <xs:element name="hex" type="xs:hexBinary"/>
          <xs:element name="string" type="xs:string"/>
          <xs:element name="number" type="xs:int"/>
          <xs:element name="octets"><xs:simpleType><xs:restriction base="xs:base64Binary">
            <xs:minLength value="2"/><xs:maxLength value="4"/>
          </xs:restriction></xs:simpleType></xs:element>
          <xs:element name="token"><xs:simpleType><xs:restriction base="xs:token">
            <xs:maxLength value="5"/><xs:pattern value="[^=]+( A)?"/>
          </xs:restriction></xs:simpleType></xs:element>
          <xs:element name="line"><xs:simpleType><xs:restriction base="xs:string">
            <xs:whiteSpace value="replace"/><xs:minLength value="4"/><xs:pattern value="[^\\n€]*"/>
          </xs:restriction></xs:simpleType></xs:element>
          <xs:element name="key" type="xs:string">
            <xs:key name="k"><xs:selector xpath="."/><xs:field xpath="."/></xs:key>
          </xs:element>
          """);

  private static final CompiledSchema STREAMING =
      SCHEMA.withOptions(ValidationOptions.defaults().withLimit(Limit.VALUE_LENGTH, 1));

  private static String element(String name, String text) {
    return "<" + name + ">" + text + "</" + name + ">";
  }

  private static List<String> codes(CompiledSchema schema, String document) {
    return validate(schema, document).errors().stream().map(ValidationError::code).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"base64", "hex", "octets", "token", "line"})
  void streamingChangesNoVerdict(String name) {
    String[] pieces = {"A", "A", "Q", "0", "f", "AAAA", "=", " ", "\n", "€", "\uD83D\uDE00"};
    Random random = new Random(1);
    int valid = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(7); count > 0; count--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      String document = element(name, text.toString());
      List<String> expected = codes(SCHEMA, document);
      assertWithMessage(document).that(codes(STREAMING, document)).isEqualTo(expected);
      valid += expected.isEmpty() ? 1 : 0;
    }
    assertThat(valid).isGreaterThan(100);
  }

  @Test
  void anAttachmentHasNoLimit() {
    String attachment = ("QUJD".repeat(19) + "\n").repeat(400_000);
    assertThat(codes(SCHEMA, element("base64", attachment))).isEmpty();
    assertThat(codes(SCHEMA, element("string", attachment))).isEmpty();
    assertThat(validate(SCHEMA, element("base64", attachment + "!")).toString())
        .contains("Character 30800001 is \"!\"");
  }

  @Test
  void aPatternSaysWhereALongValueFails() {
    for (int length : new int[] {100, 4089, 1_000_000}) {
      String text = "\uD83D\uDE00".repeat(length) + "ab€cd";
      assertThat(validate(SCHEMA, element("line", text)).toString())
          .contains("It fails at character " + (length + 3) + ", \"€\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "key"})
  void aValueThatIsNeededWholeHasTheLimit(String name) {
    LimitExceededException refusal =
        assertThrows(LimitExceededException.class, () -> validate(STREAMING, element(name, "12")));
    assertThat(refusal.limit()).isEqualTo(Limit.VALUE_LENGTH);
  }
}
