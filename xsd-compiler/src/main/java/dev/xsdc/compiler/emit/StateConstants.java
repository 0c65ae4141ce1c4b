package dev.xsdc.compiler.emit;

import com.palantir.javapoet.FieldSpec;
import dev.xsdc.compiler.automata.content.Counter;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Names the states, counters and members of one content model, as fields of its class. */
final class StateConstants {
  private final ComponentConstants components;
  private final List<List<Match>> positions;
  private final boolean allGroup;
  private final boolean named;
  private final Set<String> fieldNames = new HashSet<>();
  private final SortedMap<Integer, String> states = new TreeMap<>();
  private final SortedMap<Integer, String> members = new TreeMap<>();
  private final Map<Counter, String> counters = new LinkedHashMap<>();

  StateConstants(ContentPlan.Machine machine, ComponentConstants components) {
    this.components = components;
    positions = machine.positions();
    allGroup = machine instanceof ContentPlan.All;
    named = components.all().areNamed();
  }

  String state(int state) {
    if (!named) {
      return Integer.toString(state);
    }
    return states.computeIfAbsent(
        state, key -> field(state == 0 ? "START" : allGroup ? "STARTED" : "AFTER_" + terms(state)));
  }

  String member(int member) {
    return named
        ? members.computeIfAbsent(member, key -> field(terms(member) + "_BIT"))
        : Integer.toString(member);
  }

  String counter(Counter counter) {
    return named
        ? counters.computeIfAbsent(counter, key -> field(terms(counter.firstPosition()) + "_COUNT"))
        : Integer.toString(counter.depth());
  }

  /** A name for a further field of the class. */
  String field(String wanted) {
    return components.all().fieldName(wanted, fieldNames);
  }

  private String terms(int position) {
    List<Match> terms = positions.get(position);
    return switch (terms.size()) {
      case 0 -> "NOTHING";
      case 1 -> term(terms.get(0));
      case 2 -> term(terms.get(0)) + "_OR_" + term(terms.get(1));
      default -> term(terms.get(0)) + "_OR_OTHERS";
    };
  }

  private String term(Match term) {
    if (term instanceof Match.Element element) {
      return components.plainName(element.name());
    }
    return term instanceof Match.Group group ? JavaText.constantName(group.head()) : "ANY";
  }

  /** The declarations of the constants used so far. */
  List<FieldSpec> fields() {
    Map<String, String> depths = new LinkedHashMap<>();
    counters.forEach((counter, name) -> depths.put(name, Integer.toString(counter.depth())));
    return Stream.of(byName(states), byName(members), depths)
        .filter(values -> !values.isEmpty())
        .map(values -> Literals.fields(int.class, values).addModifiers(Modifier.PRIVATE).build())
        .toList();
  }

  private static Map<String, String> byName(Map<Integer, String> names) {
    Map<String, String> values = new LinkedHashMap<>();
    names.forEach((value, name) -> values.put(name, value.toString()));
    return values;
  }
}
