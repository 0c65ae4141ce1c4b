package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Counter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A content model as code: a switch on the child's name, and then a test of the state. A child that
 * no case takes is offered to the sets in order, and last to the base.
 *
 * @param sets substitution groups before wildcards, since an element particle wins
 * @param end whether the children so far are complete
 */
public record SwitchPlan(
    List<Case> cases, List<SetCase> sets, @Nullable ContentPlan base, Condition end) {

  /** The state of an all-group once it has had a child. */
  public static final int STARTED = 1;

  /** Stands for the global declaration of the child, which has the number of its name. */
  public static final int BY_NAME = -1;

  /**
   * The names that move alike.
   *
   * @param branches the first whose condition holds is taken
   * @param fallsBack whether a set or the base may take one of the names if no branch does
   */
  public record Case(List<Integer> names, List<Branch> branches, boolean fallsBack) {}

  /** A move, and the number of the declaration that then governs the child, or {@link #BY_NAME}. */
  public record Branch(Move move, int declaration) {}

  /** A move on any member of a substitution group, or on any name that a wildcard allows. */
  public record SetCase(Match set, Move move) {}

  /**
   * One way into a state.
   *
   * @param repeats the counter that begins a further iteration
   * @param enters the counters that begin their first
   */
  public record Move(Condition when, @Nullable Counter repeats, List<Counter> enters, int target) {}

  /** Whether anything but the cases can take a child. */
  public boolean hasFallback() {
    return base != null || !sets.isEmpty();
  }
}
