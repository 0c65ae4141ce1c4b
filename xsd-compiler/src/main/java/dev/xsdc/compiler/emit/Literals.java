package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** The small expressions that several emitters write. */
final class Literals {
  /** More strings share one constant, so that the size of the code does not grow with them. */
  private static final int SEPARATE_STRINGS = 8;

  private Literals() {}

  static CodeBlock numbers(Collection<Integer> numbers) {
    return JavaText.string(packed(numbers));
  }

  /** The text that the runtime's {@code Numbers} reads back, with runs as ranges. */
  static String packed(Collection<Integer> numbers) {
    List<Integer> list = List.copyOf(numbers);
    StringJoiner text = new StringJoiner(" ");
    for (int start = 0, end = 1; start < list.size(); start = end++) {
      while (end < list.size() && list.get(end) == list.get(end - 1) + 1) {
        end++;
      }
      text.add(list.get(start) + (end - start == 1 ? "" : "-" + list.get(end - 1)));
    }
    return text.toString();
  }

  /** The arguments for a parameter of the type {@code String...}. */
  static CodeBlock strings(List<String> strings) {
    // XML has no way to write the character U+0000.
    return strings.size() <= SEPARATE_STRINGS
        ? strings.stream().map(JavaText::string).collect(CodeBlock.joining(", "))
        : CodeBlock.of("($L).split(\"\\0\", -1)", JavaText.string(String.join("\0", strings)));
  }

  /** How many constants and calls those arguments have. */
  static int operands(List<String> strings) {
    return strings.size() <= SEPARATE_STRINGS
        ? strings.stream().mapToInt(JavaText::operands).sum()
        : 3 + JavaText.operands(String.join(" ", strings));
  }

  /** An expression of the type {@code String[]}. */
  static CodeBlock array(List<String> strings) {
    return strings.size() <= SEPARATE_STRINGS
        ? CodeBlock.of("new $T[] {$L}", String.class, strings(strings))
        : strings(strings);
  }

  private static CodeBlock moreStrings(List<String> strings) {
    return strings.isEmpty() ? CodeBlock.of("") : CodeBlock.of(", $L", strings(strings));
  }

  static CodeBlock wildcard(WildcardPlan plan) {
    CodeBlock wildcard =
        CodeBlock.of(
            "$T.$L($T.$L$L)",
            Wildcard.class,
            plan.negated() ? "notIn" : "in",
            ContentModel.class,
            plan.processContents().name(),
            moreStrings(plan.namespaces()));
    return plan.excluded().isEmpty()
        ? wildcard
        : CodeBlock.of("$L.except($L)", wildcard, JavaText.string(plan.excluded().toString()));
  }

  static FieldSpec field(Class<?> type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  /** One declaration of several constants, from the source of each value by its name. */
  static FieldSpec.Builder fields(Class<?> type, Map<String, String> values) {
    String first = values.keySet().iterator().next();
    StringJoiner rest = new StringJoiner(",\n    ");
    values.forEach((name, value) -> rest.add(name.equals(first) ? value : name + " = " + value));
    return FieldSpec.builder(type, first, Modifier.STATIC, Modifier.FINAL)
        .initializer("$L", rest.toString());
  }

  /** The start of a method that overrides a protected one. */
  static MethodSpec.Builder protectedOverride(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }

  /** The start of a method that overrides a public one. */
  static MethodSpec.Builder override(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
