package dev.xsdc.compiler.plan;

import java.util.List;

/** An upper bound on the bytecode that javac makes of a {@link SwitchPlan}. */
final class CodeSize {
  /** HotSpot does not compile a method of over 8,000 bytes. The rest is for its first lines. */
  private static final int MOST_BYTES = 7_900;

  private static final int STATE_TEST = 10;
  private static final int COUNTER_TEST = 14;
  private static final int COUNTER_STEP = 6;
  private static final int MOVE = 13;
  private static final int REJECTION = 4;
  private static final int FALLBACK = 9;
  private static final int SET_TEST = 11;

  private CodeSize() {}

  static boolean fitsMethods(SwitchPlan plan) {
    long cases = labels(plan.cases());
    for (SwitchPlan.Case each : plan.cases()) {
      cases += each.fallsBack() ? FALLBACK : REJECTION;
      for (SwitchPlan.Branch branch : each.branches()) {
        cases += of(branch.move());
      }
    }
    long sets = 0;
    for (SwitchPlan.SetCase set : plan.sets()) {
      sets += SET_TEST + of(set.move());
    }
    return cases <= MOST_BYTES && sets <= MOST_BYTES && of(plan.end()) <= MOST_BYTES;
  }

  /** javac writes four bytes for each value in the range, unless that is mostly gaps. */
  private static long labels(List<SwitchPlan.Case> cases) {
    long count = 0;
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (SwitchPlan.Case each : cases) {
      for (int name : each.names()) {
        count++;
        least = Math.min(least, name);
        most = Math.max(most, name);
      }
    }
    long range = Math.max(0, most - least + 1L);
    return range + 10 <= 5 * count ? 4 * range : 8 * count;
  }

  private static long of(SwitchPlan.Move move) {
    int steps = move.enters().size() + (move.repeats() == null ? 0 : 1);
    return of(move.when()) + MOVE + (long) COUNTER_STEP * steps;
  }

  private static long of(Condition condition) {
    if (condition instanceof Condition.InStates states) {
      return states.first() == 0 || states.first() == states.last() ? STATE_TEST : 2 * STATE_TEST;
    } else if (condition instanceof Condition.AllOf all) {
      return sum(all.parts());
    } else if (condition instanceof Condition.AnyOf any) {
      return sum(any.parts());
    }
    return COUNTER_TEST;
  }

  private static long sum(List<Condition> parts) {
    long sum = 0;
    for (Condition part : parts) {
      sum += of(part);
    }
    return sum;
  }
}
