package dev.xsdc.compiler.emit.datatype;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.Compilation;
import dev.xsdc.compiler.SchemaCompiler;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.pattern.PatternEmitter;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.plan.ComponentNames;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.ValueContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The named simple types of a schema, generated and compiled, and a context for their values. */
final class GeneratedTypes implements ValueContext {
  private static final Map<String, String> NAMESPACES = Map.of("p", "urn:p", "same", "urn:p");

  private final Datatypes datatypes;
  private final Map<String, SimpleTypeDefinition> definitions = new TreeMap<>();
  private final Map<String, String> sources = new TreeMap<>();
  private final Class<?> index;
  private char[] scratch = new char[0];

  /** Takes the user's types of these names; if none is given, all types, built-in ones too. */
  GeneratedTypes(String schemaText, String... names) {
    CompilerOptions options = CompilerOptions.of(XsdVersion.V1_1);
    Compilation compilation =
        new SchemaCompiler(options)
            .check(List.of(SchemaInput.ofText(URI.create("file:/facets.xsd"), schemaText)));
    assertThat(compilation.render()).isEmpty();
    datatypes = new Datatypes(compilation.schema(), options, new Diagnostics(false));
    for (TypeDefinition type : compilation.schema().types().values()) {
      if (type instanceof SimpleTypeDefinition simple) {
        definitions.put(
            (simple.builtin() == null ? "" : "xs_") + type.name().getLocalPart(), simple);
      }
    }
    // The compiler takes any name for a bare NOTATION, to check the enumerations that restrict it.
    definitions.remove("xs_NOTATION");
    if (names.length > 0) {
      definitions.keySet().retainAll(List.of(names));
    }
    generate(compilation.schema());
    index = InMemoryCompiler.compile(sources, "-Xlint:all", "-Werror").load("test.Types");
  }

  static String facetsSchema() {
    try (InputStream in = GeneratedTypes.class.getResourceAsStream("facets.xsd")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void generate(Schema schema) {
    ClassName name = ClassName.get("test", "Types");
    GeneratedClasses classes = new GeneratedClasses(name);
    SimpleTypeEmitter emitter =
        new SimpleTypeEmitter(
            datatypes,
            classes,
            new ComponentNames(schema),
            new PatternEmitter(classes),
            (assertion, owner) -> {
              throw new AssertionError("these schemas have no assertions");
            });
    TypeSpec.Builder fields = TypeSpec.interfaceBuilder(name).addModifiers(Modifier.PUBLIC);
    definitions.forEach(
        (field, type) ->
            fields.addField(
                FieldSpec.builder(
                        SimpleType.class,
                        field + "Type",
                        Modifier.PUBLIC,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(emitter.reference(type))
                    .build()));
    for (JavaFile file :
        Stream.concat(classes.files().stream(), Stream.of(classes.file(fields.build()))).toList()) {
      sources.put("test/" + file.typeSpec().name() + ".java", file.toString());
    }
  }

  List<String> names() {
    return List.copyOf(definitions.keySet());
  }

  String source() {
    return String.join("\n", sources.values());
  }

  SimpleType get(String name) {
    try {
      return (SimpleType) index.getField(name + "Type").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /**
   * The verdict of the generated code. It must be that of the facets on the typed value, and come
   * with a value or a reason.
   */
  boolean accepts(String name, String text) {
    SimpleType type = get(name);
    char[] buffer = ("1" + text + "1").toCharArray();
    boolean accepted = type.accepts(buffer, 1, buffer.length - 1, this);
    SimpleValue expected = datatypes.value(definitions.get(name), text, NAMESPACES);

    assertWithMessage("\"%s\" as %s", text, name).that(accepted).isEqualTo(expected != null);
    assertThat(new String(buffer, 1, text.length())).isEqualTo(text);
    if (accepted) {
      assertThat(type.value(text, this)).isEqualTo(expected);
      assertThat(type.key(text, this)).isEqualTo(expected.key());
    } else {
      assertThat(type.diagnose(text, this).message()).contains("must ");
    }
    return accepted;
  }

  @Override
  public String namespace(String prefix) {
    return NAMESPACES.get(prefix);
  }

  @Override
  public boolean xsd11() {
    return true;
  }

  @Override
  public boolean xml11() {
    return false;
  }

  @Override
  public int limit(Limit limit) {
    return limit.defaultValue();
  }

  @Override
  public char[] scratch(int length) {
    if (scratch.length < length) {
      scratch = new char[length];
    }
    return scratch;
  }
}
