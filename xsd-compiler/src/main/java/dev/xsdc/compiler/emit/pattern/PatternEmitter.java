package dev.xsdc.compiler.emit.pattern;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.xsdc.compiler.automata.pattern.PatternAutomaton;
import dev.xsdc.compiler.emit.GeneratedClasses;
import dev.xsdc.compiler.emit.JavaText;
import dev.xsdc.compiler.regex.PatternPlan;
import dev.xsdc.runtime.spi.regex.Program;
import dev.xsdc.runtime.spi.regex.TextPattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Gives each distinct pattern a class, so that its tables are unpacked on first use. */
public final class PatternEmitter {
  private final GeneratedClasses classes;
  private final Map<PatternPlan, ClassName> emitted = new HashMap<>();

  public PatternEmitter(GeneratedClasses classes) {
    this.classes = classes;
  }

  /** An expression of type {@link TextPattern}. A new class is named after {@code hint}. */
  public CodeBlock reference(PatternPlan plan, String hint) {
    return CodeBlock.of("$T.INSTANCE", emitted.computeIfAbsent(plan, key -> emit(plan, hint)));
  }

  private ClassName emit(PatternPlan plan, String hint) {
    ClassName name = classes.reserve(hint, "Pattern");
    FieldSpec instance =
        FieldSpec.builder(TextPattern.class, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
            .initializer(matcher(plan.automaton()))
            .build();
    classes.add(
        name,
        GeneratedClasses.classBuilder(name)
            .addJavadoc(
                "The pattern $L ($L).\n",
                JavaText.comment(readable(plan.source())),
                JavaText.origin(plan.location()))
            .addField(instance)
            .build());
    return name;
  }

  /** A comment may hold no backslash, as javac could take it for the start of a Unicode escape. */
  private static String readable(String pattern) {
    return pattern.replace("\\", "&#92;");
  }

  private static CodeBlock matcher(PatternAutomaton automaton) {
    if (automaton instanceof PatternAutomaton.Run run) {
      return call(
          "run",
          argument("min", run.min()),
          run.max() == Program.UNBOUNDED
              ? argument("max", CodeBlock.of("$T.MAX_VALUE", Integer.class))
              : argument("max", run.max()),
          table("alphabet", run.alphabet()));
    }
    if (automaton instanceof PatternAutomaton.Dfa dfa) {
      return call(
          "dfa",
          argument("states", dfa.states()),
          table("alphabet", dfa.alphabet()),
          table("accepting", dfa.accepting()),
          table("edges", dfa.edges()));
    }
    PatternAutomaton.Nfa nfa = (PatternAutomaton.Nfa) automaton;
    return call(
        "nfa",
        argument("start", nfa.start()),
        argument("counters", nfa.counters()),
        table("alphabet", nfa.alphabet()),
        table("sets", nfa.sets()),
        table("code", nfa.code()));
  }

  private static CodeBlock call(String factory, CodeBlock... arguments) {
    return CodeBlock.of(
        "$T.$L(\n$>$>$L)$<$<",
        TextPattern.class,
        factory,
        CodeBlock.join(List.of(arguments), ",\n"));
  }

  private static CodeBlock table(String name, String numbers) {
    return argument(name, JavaText.string(numbers));
  }

  private static CodeBlock argument(String name, Object value) {
    return CodeBlock.of("/* $L= */ $L", name, value);
  }
}
