package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Counter;
import java.util.ArrayList;
import java.util.List;

/** A test of how far the children of an element have come. */
public sealed interface Condition {
  /** The state is one from {@code first} to {@code last}. */
  record InStates(int first, int last) implements Condition {}

  /** The particle has occurred often enough to be left. */
  record ReachedMinimum(Counter counter) implements Condition {}

  /** The particle may occur once more. */
  record BelowMaximum(Counter counter) implements Condition {}

  /** The member of an all-group has not occurred before. To test this notes it as seen. */
  record FirstOccurrence(int member) implements Condition {}

  /** An all-group has had a child, and all of these members among them. */
  record Seen(List<Integer> members) implements Condition {}

  /** Two or more conditions that must all hold. */
  record AllOf(List<Condition> parts) implements Condition {}

  /** Conditions of which one must hold; with none, it never does. */
  record AnyOf(List<Condition> parts) implements Condition {}

  static Condition allOf(List<Condition> parts) {
    return parts.size() == 1 ? parts.get(0) : new AllOf(parts);
  }

  static Condition anyOf(List<Condition> parts) {
    List<Condition> flat = new ArrayList<>();
    for (Condition part : parts) {
      flat.addAll(part instanceof AnyOf any ? any.parts() : List.of(part));
    }
    return flat.size() == 1 ? flat.get(0) : new AnyOf(flat);
  }
}
