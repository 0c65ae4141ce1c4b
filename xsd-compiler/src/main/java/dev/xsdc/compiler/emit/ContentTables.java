package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.automata.content.Counter;
import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.AllTable;
import dev.xsdc.runtime.spi.content.AutomatonTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a content model as the tables that {@link AutomatonTable} and {@link AllTable} read. */
final class ContentTables {
  private record Row(int name, int position, int declaration) {}

  private final ContentPlan.Machine machine;
  private final List<Row> rows = new ArrayList<>();
  private final List<Match> sets = new ArrayList<>();
  private final List<Integer> setPositions = new ArrayList<>();

  ContentTables(ContentPlan.Machine machine) {
    this.machine = machine;
    List<List<Match>> positions = machine.positions();
    for (Class<?> kind : List.of(Match.Element.class, Match.Group.class, WildcardPlan.class)) {
      for (int position = 0; position < positions.size(); position++) {
        for (Match term : positions.get(position)) {
          if (kind.isInstance(term) && term instanceof Match.Element element) {
            rows.add(new Row(element.name(), position, element.declaration()));
          } else if (kind.isInstance(term)) {
            setPositions.add(position);
            sets.add(term);
          }
        }
      }
    }
    rows.sort(Comparator.comparingInt(Row::name));
  }

  /** The groups and then the wildcards, since elements win; each once for every position. */
  List<Match> sets() {
    return sets;
  }

  /** The expression that makes the model, from those for its names and for its {@link #sets}. */
  CodeBlock construct(CodeBlock names, CodeBlock setArray) {
    CodeBlock.Builder code = CodeBlock.builder();
    Map<Occurs, Integer> counters = new LinkedHashMap<>();
    Collection<Occurs> bounds = counters.keySet();
    if (machine instanceof ContentPlan.All all) {
      code.add("new $T(\n$>$>/* optional= */ $L,\n", AllTable.class, all.optional());
      bounds = all.bounds();
    } else {
      List<Integer> program = program(((ContentPlan.Automaton) machine).automaton(), counters);
      code.add(
          "new $T(\n$>$>/* program= */ $L,\n", AutomatonTable.class, Literals.numbers(program));
    }
    return code.add("/* bounds= */ $L,\n$L,\n", bounds(bounds), names)
        .add("/* terms= */ $L,\n$L)$<$<", Literals.numbers(terms()), setArray)
        .build();
  }

  private static List<Integer> program(
      CountingAutomaton<Match> automaton, Map<Occurs, Integer> counters) {
    List<Integer> program = new ArrayList<>(List.of(automaton.positions().size()));
    for (int state = 0; state < automaton.positions().size(); state++) {
      CountingAutomaton.Position<Match> position = automaton.positions().get(state);
      program.add(automaton.finals().contains(state) ? 1 : 0);
      program.add(position.counters().size());
      for (Counter counter : position.counters()) {
        counters.putIfAbsent(counter.occurs(), counters.size());
        program.add(counters.get(counter.occurs()));
      }
      program.add(position.entries().size());
      for (CountingAutomaton.Transition entry : position.entries()) {
        program.addAll(List.of(entry.kept(), entry.repeats() ? 1 : 0, entry.from().runs()));
        program.addAll(entry.from().bounds());
      }
    }
    return program;
  }

  private static CodeBlock bounds(Collection<Occurs> bounds) {
    return JavaText.string(
        bounds.stream()
            .map(each -> each.min() + " " + each.max())
            .collect(Collectors.joining(" ")));
  }

  private List<Integer> terms() {
    List<Integer> table = new ArrayList<>(List.of(rows.size()));
    rows.forEach(row -> table.add(row.name()));
    rows.forEach(row -> table.add(row.position()));
    rows.forEach(row -> table.add(row.declaration()));
    table.addAll(setPositions);
    return table;
  }
}
