package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Counter;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.runtime.spi.BuiltinRows;
import dev.xsdc.runtime.spi.KeyPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a plan: a line for each row, and below them the checks that the rows share. */
final class PlanPrinter {
  private final SchemaPlan plan;
  private final StringBuilder text = new StringBuilder();
  private final Set<ContentPlan> contents = new LinkedHashSet<>();
  private final Set<AttributesPlan> attributeChecks = new LinkedHashSet<>();

  PlanPrinter(SchemaPlan plan) {
    this.plan = plan;
  }

  String print() {
    plan.elements().forEach(this::printElement);
    plan.types().forEach(this::printType);
    plan.constraints().forEach(this::printConstraint);
    contents.forEach(this::printContent);
    attributeChecks.forEach(this::printAttributes);
    return text.toString();
  }

  private void printElement(ElementRow row) {
    List<String> parts = new ArrayList<>(List.of(type(row.type())));
    if (!row.alternativeTypes().isEmpty()) {
      parts.add("alternatives " + join(row.alternativeTypes(), " ", this::type));
    }
    if (row.value() != null) {
      parts.add((row.value().fixed() ? "fixed " : "default ") + row.value().text());
    }
    line("element " + name(row.name()) + ": " + String.join(", ", parts));
    if (row.keys() != null) {
      row.keys()
          .selected()
          .forEach(
              (name, constraints) ->
                  line("  " + step(name) + " meets " + join(constraints, " ", this::constraint)));
    }
  }

  private void printType(TypeRow row) {
    TypeDefinition type = row.definition();
    List<String> parts = new ArrayList<>();
    if (row.item() >= 0 && type instanceof SimpleTypeDefinition) {
      parts.add("list of " + type(row.item()));
    } else if (!row.members().isEmpty() && type instanceof SimpleTypeDefinition) {
      parts.add("union of " + join(row.members(), " ", this::type));
    } else {
      boolean extension = type.derivationMethod() == Derivation.EXTENSION;
      parts.add((extension ? "extends " : "restricts ") + type(row.base()));
    }
    TypeRow.Complex complex = row.complex();
    if (complex != null && complex.children() != null) {
      parts.add("content " + complex.children().hint());
      include(complex.children());
    }
    if (complex != null && !complex.uses().isEmpty()) {
      parts.add("attributes " + complex.attributes().hint());
      include(complex.attributes());
    }
    line("type " + plan.names().of(type) + ": " + String.join(", ", parts));
  }

  private void include(@Nullable ContentPlan content) {
    SwitchPlan code = content != null && contents.add(content) ? content.asSwitch() : null;
    if (code != null) {
      include(code.base());
    }
  }

  private void include(@Nullable AttributesPlan check) {
    if (check != null && attributeChecks.add(check)) {
      include(check.base());
    }
  }

  private void printConstraint(ConstraintRow row) {
    line(
        "%s %s: %s by %s%s"
            .formatted(
                lowerCase(row.constraint().category()),
                row.constraint().name().getLocalPart(),
                join(row.selector(), "|", this::path),
                join(row.fields(), ", ", field -> join(field, "|", this::path)),
                row.referenced() < 0 ? "" : " refers to " + constraint(row.referenced())));
  }

  private String path(ConstraintRow.Path path) {
    List<String> steps = new ArrayList<>(path.steps().stream().map(this::step).toList());
    if (path.attribute() != KeyPath.NO_ATTRIBUTE) {
      steps.add("@" + step(path.attribute()));
    }
    return (path.descendants() ? ".//" : "") + (steps.isEmpty() ? "." : String.join("/", steps));
  }

  private void printContent(ContentPlan content) {
    line("content " + content.hint() + ": " + content.notation());
    SwitchPlan code = content.asSwitch();
    if (code == null) {
      line(content.machine() instanceof ContentPlan.All ? "  table of counts" : "  table of moves");
    } else {
      printSwitch(code);
    }
    ContentPlan.Open open = content.openContent();
    if (open != null) {
      line((open.interleaved() ? "  interleaved " : "  suffix ") + set(open.wildcard()));
    }
  }

  private void printSwitch(SwitchPlan code) {
    for (SwitchPlan.Case each : code.cases()) {
      String moves = join(each.branches(), "; ", branch -> move(branch.move()));
      line(
          "  %s: %s%s"
              .formatted(
                  join(each.names(), " ", this::name), moves, each.fallsBack() ? "; on" : ""));
    }
    code.sets().forEach(each -> line("  " + set(each.set()) + ": " + move(each.move())));
    if (code.base() != null) {
      line("  others as in " + code.base().hint());
    }
    line("  end: " + condition(code.end()));
  }

  private static String set(Match set) {
    return set instanceof Match.Group group
        ? "substitutes of " + group.head()
        : lowerCase(((WildcardPlan) set).processContents()) + " " + set;
  }

  private static String move(SwitchPlan.Move move) {
    return condition(move.when())
        + " -> "
        + move.target()
        + (move.repeats() == null ? "" : " " + count(move.repeats()) + "++")
        + join(move.enters(), "", counter -> " " + count(counter) + "=1");
  }

  private static String condition(Condition condition) {
    if (condition instanceof Condition.InStates states) {
      return states.first() + (states.first() == states.last() ? "" : ".." + states.last());
    } else if (condition instanceof Condition.ReachedMinimum reached) {
      return count(reached.counter()) + ">=" + reached.counter().occurs().min();
    } else if (condition instanceof Condition.BelowMaximum below) {
      return count(below.counter()) + "<" + below.counter().occurs().max();
    } else if (condition instanceof Condition.FirstOccurrence first) {
      return "first " + first.member();
    } else if (condition instanceof Condition.Seen seen) {
      return "seen " + seen.members();
    } else if (condition instanceof Condition.AllOf all) {
      return join(
          all.parts(),
          " and ",
          part -> part instanceof Condition.AnyOf ? "(" + condition(part) + ")" : condition(part));
    }
    List<Condition> parts = ((Condition.AnyOf) condition).parts();
    return parts.isEmpty() ? "never" : join(parts, " or ", PlanPrinter::condition);
  }

  private static String count(Counter counter) {
    return "c" + counter.depth();
  }

  private void printAttributes(AttributesPlan check) {
    line("attributes " + check.hint());
    for (AttributesPlan.Case each : check.cases()) {
      String use = each.required() ? ": required " : ": optional ";
      line("  " + name(each.name()) + use + plan.names().of(each.type()));
    }
    if (check.base() != null) {
      line("  others as in " + check.base().hint());
    }
  }

  private String step(int step) {
    return step < 0 ? "*" : name(step);
  }

  private String name(int symbol) {
    return plan.symbols().names().get(symbol).getLocalPart();
  }

  private String type(int number) {
    return number < BuiltinRows.SIZE ? "xs:" + plan.typeName(number) : plan.typeName(number);
  }

  private String constraint(int number) {
    return plan.constraints().get(number).constraint().name().getLocalPart();
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static <T> String join(Collection<T> items, String separator, Function<T, String> each) {
    return items.stream().map(each).collect(Collectors.joining(separator));
  }
}
