package dev.xsdc.compiler.reading;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in the text files beside this class. A case starts with {@code == title}, and is
 * for XSD 1.1 unless that starts with {@code 1.0:}. Each {@code -- name attributes} starts a
 * document, and each line after {@code !} is an expected diagnostic.
 */
final class SchemaErrorsTest {
  @TestFactory
  Stream<DynamicTest> syntax() throws IOException {
    return cases("syntax.txt");
  }

  @TestFactory
  Stream<DynamicTest> composition() throws IOException {
    return cases("composition.txt");
  }

  @TestFactory
  Stream<DynamicTest> components() throws IOException {
    return cases("components.txt");
  }

  private static Stream<DynamicTest> cases(String resource) throws IOException {
    try (InputStream in = SchemaErrorsTest.class.getResourceAsStream(resource)) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== ", -1))
          .skip(1)
          .map(text -> DynamicTest.dynamicTest(firstLine(text), () -> run(text)));
    }
  }

  private static void run(String text) {
    List<String> parts = List.of(text.split("(?m)^! ", -1));
    List<String> files = List.of(parts.get(0).split("(?m)^-- ", -1));
    Documents documents = new Documents();
    for (String file : files.subList(1, files.size())) {
      String[] header = (firstLine(file) + " ").split(" ", 2);
      documents.add(header[0], header[1], file.substring(file.indexOf('\n') + 1));
    }
    XsdVersion version = text.startsWith("1.0:") ? XsdVersion.V1_0 : XsdVersion.V1_1;
    assertThat(Documents.messages(documents.check(CompilerOptions.of(version))))
        .containsExactlyElementsIn(parts.stream().skip(1).map(String::strip).toList())
        .inOrder();
  }

  private static String firstLine(String text) {
    return text.substring(0, text.indexOf('\n'));
  }
}
