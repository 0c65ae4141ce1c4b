package dev.xsdc.compiler.validation;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.emit.SourceForm;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Compiles small schemas all the way to a running validator. */
public final class Validators {
  public static final CompilerOptions XSD_11 = CompilerOptions.of(XsdVersion.V1_1);

  private Validators() {}

  /** The schema element, with the given attributes, takes up the first line. */
  public static Compilation generate(CompilerOptions options, String attributes, String content) {
    return generate(options, attributes, content, SourceForm.READABLE);
  }

  public static Compilation generate(
      CompilerOptions options, String attributes, String content, SourceForm form) {
    String text =
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' %s>\n%s</xs:schema>"
            .formatted(attributes, content);
    return new SchemaCompiler(options)
        .generate(List.of(SchemaInput.ofText(URI.create("a.xsd"), text)), "test.Subject", form);
  }

  public static CompiledSchema compile(String content) {
    return compile(content, SourceForm.READABLE);
  }

  public static CompiledSchema compile(String content, SourceForm form) {
    return load(generate(XSD_11, "", content, form));
  }

  public static CompiledSchema load(Compilation compilation) {
    assertWithMessage(compilation.render()).that(compilation.succeeded()).isTrue();
    Class<?> entry =
        InMemoryCompiler.compile(compilation.sources(), "-Xlint:all", "-Werror")
            .load("test.Subject");
    try {
      return (CompiledSchema) entry.getMethod("schema").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the validator does not load", e);
    }
  }

  public static ValidationResult validate(CompiledSchema schema, String document) {
    return schema.validate(document.getBytes(StandardCharsets.UTF_8));
  }
}
