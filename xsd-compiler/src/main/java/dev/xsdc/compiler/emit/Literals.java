package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** The small expressions that several emitters write. */
final class Literals {
  /** More strings share one constant, so that the size of the code does not grow with them. */
  private static final int SEPARATE_STRINGS = 8;

  private Literals() {}

  /** A string that the runtime's {@code Numbers} reads back, with runs as ranges. */
  static CodeBlock numbers(Collection<Integer> numbers) {
    List<Integer> list = List.copyOf(numbers);
    StringJoiner text = new StringJoiner(" ");
    for (int start = 0, end = 1; start < list.size(); start = end++) {
      while (end < list.size() && list.get(end) == list.get(end - 1) + 1) {
        end++;
      }
      text.add(list.get(start) + (end - start == 1 ? "" : "-" + list.get(end - 1)));
    }
    return JavaText.string(text.toString());
  }

  /** The arguments for a parameter of the type {@code String...}. */
  static CodeBlock strings(List<String> strings) {
    // XML has no way to write the character U+0000.
    return strings.size() <= SEPARATE_STRINGS
        ? strings.stream().map(JavaText::string).collect(CodeBlock.joining(", "))
        : CodeBlock.of("($L).split(\"\\0\", -1)", JavaText.string(String.join("\0", strings)));
  }

  /** The same, after other arguments. */
  static CodeBlock moreStrings(List<String> strings) {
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

  /** The start of a method that overrides a public one. */
  static MethodSpec.Builder override(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
