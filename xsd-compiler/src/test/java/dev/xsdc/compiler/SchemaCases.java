package dev.xsdc.compiler;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs the cases in a text file. A case starts with {@code == title}; it is for XSD 1.1 unless the
 * title starts with {@code 1.0:}, and strict unless that holds {@code (lenient)}. Each {@code --
 * name attributes} starts a document, and each line after {@code !} is an expected diagnostic.
 */
public final class SchemaCases {
  private SchemaCases() {}

  /** The cases in a resource beside {@code owner}. */
  public static Stream<DynamicTest> in(Class<?> owner, String resource) {
    try (InputStream in = owner.getResourceAsStream(resource)) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== ", -1))
          .skip(1)
          .map(text -> DynamicTest.dynamicTest(firstLine(text), () -> run(text)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
    CompilerOptions options =
        CompilerOptions.of(text.startsWith("1.0:") ? XsdVersion.V1_0 : XsdVersion.V1_1)
            .withLenient(firstLine(text).contains("(lenient)"));
    assertThat(Documents.messages(documents.check(options)))
        .containsExactlyElementsIn(parts.stream().skip(1).map(String::strip).toList())
        .inOrder();
  }

  private static String firstLine(String text) {
    return text.substring(0, text.indexOf('\n'));
  }
}
