package dev.xsdc.compiler.plan;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.validation.Validators;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds printed plans against {@code plans.txt}. {@code == title} starts a schema, and {@code --}
 * its plan. Where the title starts with {@code content:}, a particle stands for the schema, and
 * only the content model is shown.
 */
class PlanTest {
  private static final Path CASES = Path.of("src/test/resources/dev/xsdc/compiler/plan/plans.txt");

  @TestFactory
  Stream<DynamicTest> plans() throws IOException {
    return Stream.of(Files.readString(CASES).split("(?m)^== ", -1))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(parts[0], parts[1])));
  }

  private static void check(String title, String text) {
    String[] parts = text.split("(?m)^--\n", -1);
    String plan =
        title.startsWith("content:")
            ? print("<xs:complexType name='T'>" + parts[0] + "</xs:complexType>")
                .replaceAll("(?m)^(element|type) .*\n", "")
            : print(parts[0]);
    assertThat(plan.strip()).isEqualTo(parts[1].strip());
  }

  private static String print(String content) {
    String text =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + content + "</xs:schema>";
    Compilation compilation =
        new SchemaCompiler(Validators.XSD_11)
            .check(List.of(SchemaInput.ofText(URI.create("a.xsd"), text)));
    return Planner.plan(compilation.schema(), Validators.XSD_11, new Diagnostics(false)).toString();
  }

  @Test
  void aModelThatHotSpotWouldNotCompileIsATable() {
    assertThat(print(sequenceOf(150))).doesNotContain("table");
    assertThat(print(sequenceOf(300))).contains(", ...\n  table of moves\n");
  }

  private static String sequenceOf(int elements) {
    return IntStream.range(0, elements)
        .mapToObj(i -> "<xs:element name='e" + i + "'/>")
        .collect(
            Collectors.joining(
                "", "<xs:complexType name='T'><xs:sequence>", "</xs:sequence></xs:complexType>"));
  }
}
