package dev.xsdc.compiler.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.xsdc.compiler.regex.TestPatterns.plan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.pattern.PatternEmitter;
import dev.xsdc.compiler.javac.InMemoryCompiler;
import dev.xsdc.runtime.spi.regex.TextPattern;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

class PatternEmitterTest {
  private static final ClassName ENTRY = ClassName.get("com.acme", "Codes");

  @Test
  void generatedMatchersCompileCleanlyAndMatch() throws ReflectiveOperationException {
    Map<String, String> samples =
        Map.of(
            "[A-Z]+", "EUR",
            "\\w\\*/\\\\u000a\"$L@deprecated", "é*/\\u000a\"$L@deprecated",
            "(a|b)*a(a|b){30}", "a".repeat(31),
            "\\p{Lu}\\w{1,1000}\\d", "Éa1");
    GeneratedClasses classes = new GeneratedClasses(ENTRY);
    PatternEmitter emitter = new PatternEmitter(classes);
    TypeSpec.Builder entry =
        TypeSpec.classBuilder(ENTRY).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
    List<String> patterns = List.copyOf(samples.keySet());
    for (int i = 0; i < patterns.size(); i++) {
      entry.addField(
          FieldSpec.builder(TextPattern.class, "p" + i, Modifier.PUBLIC, Modifier.STATIC)
              .initializer(emitter.reference(plan(patterns.get(i)), "code"))
              .build());
    }
    Map<String, String> sources =
        Stream.concat(classes.files().stream(), Stream.of(classes.file(entry.build())))
            .collect(Collectors.toMap(f -> f.toJavaFileObject().getName(), JavaFile::toString));

    Class<?> compiled =
        InMemoryCompiler.compile(sources, "-Xlint:all,-options,-path", "-Werror")
            .load(ENTRY.canonicalName());

    for (int i = 0; i < patterns.size(); i++) {
      TextPattern matcher = (TextPattern) compiled.getField("p" + i).get(null);
      String sample = samples.get(patterns.get(i));
      assertWithMessage(patterns.get(i)).that(matcher.matches(sample)).isTrue();
      assertWithMessage(patterns.get(i)).that(matcher.matches(sample + "!")).isFalse();
    }
  }

  @Test
  void equalPlansShareAClassThatNamesItsOrigin() {
    GeneratedClasses classes = new GeneratedClasses(ENTRY);
    PatternEmitter emitter = new PatternEmitter(classes);
    assertThat(emitter.reference(plan("[A-Z]{3}"), "code"))
        .isEqualTo(emitter.reference(plan("[A-Z]{3,3}"), "other"));
    assertThat(classes.files().get(0).toString()).contains("The pattern [A-Z]{3} (codes.xsd:7).");
  }
}
