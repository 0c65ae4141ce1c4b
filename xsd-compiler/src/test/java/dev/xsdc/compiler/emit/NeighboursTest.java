package dev.xsdc.compiler.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.validation.Validators;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A validator may share its package with classes that are bound from the same schema. */
class NeighboursTest {
  @Test
  void classesNamedAsInJavaLangHideNothing() {
    String schema =
        """
        <xs:element name='r'><xs:complexType>
          <xs:sequence><xs:element name='a' type='xs:double'/></xs:sequence>
          <xs:assert test='number(a) and a instance of item()* and exists(a) = true()'/>
          <xs:assert test='number(a) lt 1e999'/>
        </xs:complexType></xs:element>
        """;
    Map<String, String> sources =
        new TreeMap<>(Validators.generate(Validators.XSD_11, "", schema).sources());
    for (String name : List.of("Boolean", "Double", "Integer", "Math", "Override", "String")) {
      sources.put("test/" + name + ".java", "package test; class " + name + " {}");
    }
    assertThat(InMemoryCompiler.compile(sources).load("test.Subject")).isNotNull();
  }
}
