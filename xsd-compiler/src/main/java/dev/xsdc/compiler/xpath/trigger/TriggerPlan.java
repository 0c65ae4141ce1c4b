package dev.xsdc.compiler.xpath.trigger;

import dev.xsdc.compiler.xpath.TypedExpression;
import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.Axis;
import dev.xsdc.runtime.spi.xpath.Triggers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import javax.xml.namespace.QName;

/** The triggers of some assertions, in the form that {@link Triggers} runs. */
public final class TriggerPlan {
  /** Fewer tests are evaluated as quickly as their triggers are. */
  private static final int FEWEST_TRIGGERED = 3;

  private final List<Trigger> triggers;

  /** Plans for at most {@link Triggers#MOST_TESTS} tests of one type. */
  public TriggerPlan(List<TypedExpression> tests) {
    triggers = tests.stream().map(test -> TriggerAnalysis.of(test.root(), test.typing())).toList();
  }

  /** Whether looking for the facts saves more than it costs. */
  public boolean isWorthwhile() {
    return triggers.stream().filter(trigger -> !trigger.sets().isEmpty()).count()
        >= FEWEST_TRIGGERED;
  }

  /** The text that {@link Triggers} reads. */
  @SuppressWarnings("EnumOrdinal") // The order is part of SchemaTables.FORMAT.
  public String encode(ToIntFunction<QName> symbols) {
    Map<Fact, List<Integer>> bits = new LinkedHashMap<>();
    for (int test = 0; test < triggers.size(); test++) {
      List<Set<Fact>> sets = triggers.get(test).sets();
      for (int set = 0; set < sets.size(); set++) {
        for (Fact fact : sets.get(set)) {
          bits.computeIfAbsent(fact, key -> new ArrayList<>())
              .add(set * Triggers.MOST_TESTS + test);
        }
      }
    }
    StringJoiner text = new StringJoiner(" ");
    bits.forEach(
        (fact, indexes) -> {
          text.add(String.valueOf(fact.kind().ordinal()));
          addList(text, fact.path().steps().stream().map(step -> key(step, symbols)).toList());
          addList(text, fact.text().chars().boxed().toList());
          addList(text, indexes);
        });
    return text.toString();
  }

  private static int key(Expr.Step step, ToIntFunction<QName> symbols) {
    return 2 * symbols.applyAsInt(NamePath.nameOf(step)) + (step.axis() == Axis.ATTRIBUTE ? 1 : 0);
  }

  private static void addList(StringJoiner text, List<Integer> numbers) {
    text.add(String.valueOf(numbers.size()));
    numbers.forEach(number -> text.add(String.valueOf(number)));
  }
}
