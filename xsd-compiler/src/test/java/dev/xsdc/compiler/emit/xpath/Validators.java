package dev.xsdc.compiler.emit.xpath;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.javac.CompiledClasses;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiles schemas to running validators, as a build would, and with javac's warnings as errors.
 */
final class Validators {
  private Validators() {}

  /** The generated sources for the content of a schema element. */
  static Map<String, String> generate(String content) {
    String text =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:p='urn:p'>\n"
            + content
            + "</xs:schema>";
    Compilation compilation =
        new SchemaCompiler(CompilerOptions.of(XsdVersion.V1_1))
            .generate(List.of(SchemaInput.ofText(URI.create("a.xsd"), text)), "test.Validator");
    assertWithMessage(compilation.render()).that(compilation.succeeded()).isTrue();
    return compilation.sources();
  }

  static CompiledSchema compile(String content) {
    CompiledClasses classes = InMemoryCompiler.compile(generate(content), "-Xlint:all", "-Werror");
    try {
      return (CompiledSchema) classes.load("test.Validator").getMethod("schema").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  static List<String> errors(CompiledSchema schema, String document) {
    return schema.validate(document.getBytes(StandardCharsets.UTF_8)).errors().stream()
        .map(ValidationError::message)
        .toList();
  }

  /** A global element that extends the type {@code base} with assertions. */
  static String asserting(String name, String base, String... tests) {
    String assertions =
        Stream.of(tests)
            .map(test -> "<xs:assert test=\"" + escape(test) + "\"/>")
            .collect(Collectors.joining());
    return """
        <xs:element name='%s'><xs:complexType><xs:complexContent>
          <xs:extension base='%s'>%s</xs:extension>
        </xs:complexContent></xs:complexType></xs:element>
        """
        .formatted(name, base, assertions);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** The lines of a resource, without blank ones and comments. */
  static List<String> lines(String name) {
    return resource(name).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
  }

  static String resource(String name) {
    try (InputStream in = Validators.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
