package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.CountingAutomaton;
import dev.xsdc.compiler.automata.content.Occurs;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ContentType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state machine for the children of a type. Types that behave alike share one instance. */
public final class ContentPlan {
  /** The part that the particle gives. */
  public sealed interface Machine {
    /** The terms of each position. */
    List<List<Match>> positions();

    /** The substitution groups and wildcards, each once for every position that has it. */
    default List<Match> sets() {
      List<Match> sets = new ArrayList<>();
      for (List<Match> terms : positions()) {
        for (Match term : terms) {
          if (!(term instanceof Match.Element)) {
            sets.add(term);
          }
        }
      }
      return sets;
    }
  }

  /**
   * Sequences and choices.
   *
   * @param base a plan whose positions are the first ones of this, so that it can be asked for them
   */
  public record Automaton(CountingAutomaton<Match> automaton, @Nullable ContentPlan base)
      implements Machine {
    @Override
    public List<List<Match>> positions() {
      return automaton.positions().stream().map(CountingAutomaton.Position::terms).toList();
    }
  }

  /**
   * An all-group.
   *
   * @param optional whether no children at all are fine
   */
  public record All(boolean optional, List<List<Match>> positions, List<Occurs> bounds)
      implements Machine {}

  /** Open content. */
  public record Open(boolean interleaved, WildcardPlan wildcard) {}

  private final String hint;
  private final Location location;
  private final ContentType.Elements content;
  private final Machine machine;
  private final @Nullable Open openContent;
  private final Symbols symbols;
  private boolean decided;
  private @Nullable SwitchPlan asSwitch;

  ContentPlan(
      String hint,
      Location location,
      ContentType.Elements content,
      Machine machine,
      @Nullable Open openContent,
      Symbols symbols) {
    this.hint = hint;
    this.location = location;
    this.content = content;
    this.machine = machine;
    this.openContent = openContent;
    this.symbols = symbols;
  }

  /** The name of the first type that has this plan. */
  public String hint() {
    return hint;
  }

  public Location location() {
    return location;
  }

  /** The particle in one line, such as {@code shipTo, billTo?, line+}. */
  public String notation() {
    return ContentNotation.of(content.particle());
  }

  public Machine machine() {
    return machine;
  }

  public @Nullable Open openContent() {
    return openContent;
  }

  /** The machine as code, planned when first asked for; null if it must be a table. */
  public @Nullable SwitchPlan asSwitch() {
    if (!decided) {
      asSwitch = SwitchPlanner.plan(machine, symbols);
      decided = true;
    }
    return asSwitch;
  }
}
