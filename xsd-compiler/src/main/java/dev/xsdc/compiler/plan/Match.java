package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Ranges;

/** What one child can be. */
public sealed interface Match permits Match.Element, Match.Group, WildcardPlan {
  /** An element of one name. */
  record Element(int name, int declaration, boolean global) implements Match {
    @Override
    public String toString() {
      return "#" + name;
    }
  }

  /** A member of a large substitution group, given by the symbols of them all. */
  record Group(String head, Ranges members) implements Match {
    @Override
    public String toString() {
      return "#{" + members + "}";
    }
  }
}
