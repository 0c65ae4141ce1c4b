package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.xsdc.compiler.automata.content.Counter;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.plan.Condition;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.SwitchPlan;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a {@link SwitchPlan} as the methods of a content model. */
final class ContentCode {
  private static final String FALLBACK = "other(at, name, namespace)";

  private final SwitchPlan plan;
  private final ComponentConstants components;
  private final StateConstants states;
  private final Function<Match, CodeBlock> sets;

  /** Whether the method that is being written has tested the state. */
  private boolean readsState;

  /** Takes the expressions for substitution groups and wildcards. */
  ContentCode(
      SwitchPlan plan,
      ComponentConstants components,
      StateConstants states,
      Function<Match, CodeBlock> sets) {
    this.plan = plan;
    this.components = components;
    this.states = states;
    this.sets = sets;
  }

  /** The methods; {@code base} is the expression for the plan's base, if it has one. */
  List<MethodSpec> methods(@Nullable CodeBlock base) {
    List<MethodSpec> methods = new ArrayList<>();
    MethodSpec.Builder next = Literals.override("next", int.class);
    methods.add(onChild(next, plan.cases().isEmpty() ? fallback(base) : nameSwitch()));
    if (!plan.cases().isEmpty() && plan.hasFallback()) {
      MethodSpec.Builder other =
          MethodSpec.methodBuilder("other")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(int.class);
      methods.add(onChild(other, fallback(base)));
    }
    methods.add(
        Literals.override("canEnd", boolean.class)
            .addParameter(Cursor.class, "at")
            .addCode("$L", "return " + condition(plan.end(), "at.state") + ";\n")
            .build());
    return methods;
  }

  private MethodSpec onChild(MethodSpec.Builder method, CodeText body) {
    CodeText code = new CodeText().add(readsState ? "int state = at.state;\n" : "").add(body);
    readsState = false;
    return method
        .addParameter(Cursor.class, "at")
        .addParameter(int.class, "name")
        .addParameter(String.class, "namespace")
        .addCode(code.build())
        .build();
  }

  private CodeText nameSwitch() {
    StringBuilder code = new StringBuilder("return switch (name) {\n");
    for (SwitchPlan.Case each : plan.cases()) {
      StringJoiner labels = new StringJoiner(", ", "  case ", " ->");
      each.names().forEach(name -> labels.add(components.name(name)));
      code.append(labels);
      String gap = each.branches().size() > 1 ? "\n      " : " ";
      code.append(gap);
      for (SwitchPlan.Branch branch : each.branches()) {
        String match =
            branch.declaration() == SwitchPlan.BY_NAME
                ? "name"
                : components.of(Kind.ELEMENT, branch.declaration());
        code.append(condition(branch.move().when(), "state"))
            .append(" ? ")
            .append(action(branch.move(), match))
            .append(gap)
            .append(": ");
      }
      code.append(each.fallsBack() ? FALLBACK : "REJECT").append(";\n");
    }
    code.append("  default -> ").append(plan.hasFallback() ? FALLBACK : "REJECT");
    return new CodeText().add(code.append(";\n};\n").toString());
  }

  private CodeText fallback(@Nullable CodeBlock base) {
    CodeText code = new CodeText();
    for (SwitchPlan.SetCase each : plan.sets()) {
      // The name comes first, because the condition of an all-group notes the member as seen.
      code.add("if (").add(sets.apply(each.set()));
      String match = "name";
      if (each.set() instanceof WildcardPlan wildcard) {
        code.add(".allows(name, namespace) && ");
        match = wildcard.processContents().name();
      } else {
        code.add(".contains(name) && ");
      }
      code.add(operand(each.move().when(), "state"))
          .add(") {\n  return " + action(each.move(), match) + ";\n}\n");
    }
    return base == null
        ? code.add("return REJECT;\n")
        : code.add("return ").add(base).add(".next(at, name, namespace);\n");
  }

  private String action(SwitchPlan.Move move, String match) {
    StringBuilder code = new StringBuilder("at");
    if (move.repeats() != null) {
      code.append(".repeat(").append(states.counter(move.repeats())).append(')');
    }
    for (Counter counter : move.enters()) {
      code.append(".enter(").append(states.counter(counter)).append(')');
    }
    return code + ".go(" + states.state(move.target()) + ", " + match + ")";
  }

  /** Takes the expression for the state. */
  private String condition(Condition condition, String state) {
    if (condition instanceof Condition.InStates range) {
      readsState = true;
      String last = states.state(range.last());
      if (range.first() == range.last()) {
        return state + " == " + last;
      }
      String from = range.first() == 0 ? "" : state + " >= " + states.state(range.first()) + " && ";
      return from + state + " <= " + last;
    } else if (condition instanceof Condition.ReachedMinimum reached) {
      return count(reached.counter(), " >= ", reached.counter().occurs().min());
    } else if (condition instanceof Condition.BelowMaximum below) {
      return count(below.counter(), " < ", below.counter().occurs().max());
    } else if (condition instanceof Condition.FirstOccurrence first) {
      return "at.first(" + states.member(first.member()) + ")";
    } else if (condition instanceof Condition.Seen seen) {
      StringJoiner mask = new StringJoiner(" | ", "at.saw(", ")").setEmptyValue("at.saw(0)");
      seen.members().forEach(member -> mask.add("1L << " + states.member(member)));
      return mask.toString();
    } else if (condition instanceof Condition.AllOf all) {
      StringJoiner code = new StringJoiner(" && ");
      all.parts().forEach(part -> code.add(operand(part, state)));
      return code.toString();
    }
    StringJoiner code = new StringJoiner(" || ").setEmptyValue("false");
    ((Condition.AnyOf) condition).parts().forEach(part -> code.add(condition(part, state)));
    return code.toString();
  }

  /** A condition beside {@code &&}. */
  private String operand(Condition condition, String state) {
    String code = condition(condition, state);
    return condition instanceof Condition.AnyOf ? "(" + code + ")" : code;
  }

  private String count(Counter counter, String operator, long bound) {
    String literal = bound > Integer.MAX_VALUE ? bound + "L" : Long.toString(bound);
    return "at.count(" + states.counter(counter) + ")" + operator + literal;
  }
}
