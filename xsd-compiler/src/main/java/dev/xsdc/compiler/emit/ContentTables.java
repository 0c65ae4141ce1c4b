package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.AllTable;
import dev.xsdc.runtime.spi.content.AutomatonTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a content model as the tables that {@link AutomatonTable} and {@link AllTable} read. */
final class ContentTables {
  private record Row(int name, int position, int declaration) {}

  private ContentTables() {}

  /** The expression that makes the model; {@code nameClass} gives one for a group or wildcard. */
  static CodeBlock construct(
      ContentPlan.Machine machine, CodeBlock names, Function<Match, CodeBlock> nameClass) {
    CodeBlock terms = terms(machine.positions(), nameClass);
    if (machine instanceof ContentPlan.All all) {
      return CodeBlock.of(
          "new $T($L,\n$L,\n$L,\n$L)",
          AllTable.class,
          all.optional(),
          bounds(all.bounds()),
          names,
          terms);
    }
    Map<Occurs, Integer> counters = new LinkedHashMap<>();
    List<Integer> program = program(((ContentPlan.Automaton) machine).automaton(), counters);
    return CodeBlock.of(
        "new $T(\n$L,\n$L,\n$L,\n$L)",
        AutomatonTable.class,
        Literals.numbers(program),
        bounds(counters.keySet()),
        names,
        terms);
  }

  private static List<Integer> program(
      CountingAutomaton<Match> automaton, Map<Occurs, Integer> counters) {
    BitSet finals = new BitSet();
    automaton.finals().members().forEach(finals::set);
    List<Integer> program = new ArrayList<>(List.of(automaton.positions().size()));
    for (int state = 0; state < automaton.positions().size(); state++) {
      CountingAutomaton.Position<Match> position = automaton.positions().get(state);
      program.add(finals.get(state) ? 1 : 0);
      program.add(position.counters().size());
      for (Occurs counter : position.counters()) {
        counters.putIfAbsent(counter, counters.size());
        program.add(counters.get(counter));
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

  /** The table of terms, and the name classes: groups before wildcards, since elements win. */
  private static CodeBlock terms(
      List<List<Match>> positions, Function<Match, CodeBlock> nameClass) {
    List<Row> rows = new ArrayList<>();
    List<Integer> classPositions = new ArrayList<>();
    CodeBlock.Builder classes = CodeBlock.builder();
    for (Class<?> kind : List.of(Match.Element.class, Match.Group.class, WildcardPlan.class)) {
      for (int position = 0; position < positions.size(); position++) {
        for (Match term : positions.get(position)) {
          if (kind.isInstance(term) && term instanceof Match.Element element) {
            rows.add(new Row(element.name(), position, element.declaration()));
          } else if (kind.isInstance(term)) {
            classPositions.add(position);
            classes.add(",\n$L", nameClass.apply(term));
          }
        }
      }
    }
    rows.sort(Comparator.comparingInt(Row::name));
    List<Integer> table = new ArrayList<>(List.of(rows.size()));
    rows.forEach(row -> table.add(row.name()));
    rows.forEach(row -> table.add(row.position()));
    rows.forEach(row -> table.add(row.declaration()));
    table.addAll(classPositions);
    return CodeBlock.of("$L$L", Literals.numbers(table), classes.build());
  }
}
