package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in text files. {@code == title | attributes} starts a schema, which is XSD 1.1
 * unless the title starts with {@code 1.0:}. Each line after {@code >} is a document, in which
 * {@code xsi:} is bound, and each line after {@code !} one of its errors.
 */
class ValidationCasesTest {
  private static final String XSI = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

  @TestFactory
  Stream<DynamicTest> cases() {
    return Stream.of("content.txt", "elements.txt", "attributes.txt", "keys.txt")
        .flatMap(name -> Stream.of(resource(name).split("(?m)^== ", -1)).skip(1))
        .flatMap(text -> Stream.of(SourceForm.values()).map(form -> test(text, form)));
  }

  private static DynamicTest test(String text, SourceForm form) {
    return DynamicTest.dynamicTest(
        text.lines().findFirst().orElseThrow() + " " + form, () -> run(text, form));
  }

  static String resource(String name) {
    try (InputStream in = ValidationCasesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(String text, SourceForm form) {
    List<String> parts = List.of(text.split("(?m)^> ", -1));
    String[] schema = parts.get(0).split("\n", 2);
    CompilerOptions options =
        CompilerOptions.of(text.startsWith("1.0:") ? XsdVersion.V1_0 : XsdVersion.V1_1)
            .withLenient(schema[0].contains("(lenient)"))
            .withRoots(schema[0].contains("(root r)") ? List.of(new QName("r")) : List.of());
    CompiledSchema validator =
        Validators.load(
            Validators.generate(
                options, schema[0].replaceFirst("^[^|]*\\|?", ""), schema[1], form));
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      List<String> lines = part.strip().lines().toList();
      expected.addAll(lines);
      actual.add(lines.get(0));
      String document = lines.get(0).replace("\\n", "\n");
      if (document.contains("xsi:")) {
        document = document.replaceFirst("<\\w[\\w:]*", "$0" + XSI);
      }
      for (ValidationError error : Validators.validate(validator, document).errors()) {
        actual.add("! %s: %s [%s]".formatted(error.path(), error.message(), error.code()));
      }
    }
    assertThat(String.join("\n", actual)).isEqualTo(String.join("\n", expected));
  }
}
