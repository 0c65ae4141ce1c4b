package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The ways on from one state of a content model: its automaton, built a state at a time. */
final class Transitions {
  /**
   * A state. It has several continuations where the children so far can be counted in several ways.
   */
  record State(Set<Continuation> continuations) {
    /** The particle has ended, and only open content may follow. */
    static final State SUFFIX = new State(Set.of(Continuation.END));

    /** Nearly all states have one continuation, and a search keeps very many of them. */
    static State of(List<Continuation> all) {
      return new State(all.size() == 1 ? Set.of(all.get(0)) : new LinkedHashSet<>(all));
    }

    static State start(ContentTree tree) {
      return new State(Set.of(Continuation.startOf(tree.root(), Continuation.END)));
    }
  }

  /** The leaf that takes a child, and the state after it. */
  record Transition(Leaf leaf, State target) {}

  private final ContentTree tree;
  private final State state;
  private final SearchBudget budget;
  private final Map<Leaf, List<Continuation>> targets = new LinkedHashMap<>();
  private final Map<QName, Leaf> elements = new HashMap<>();
  private final List<Leaf> wildcards = new ArrayList<>();
  private final boolean mayEnd;

  Transitions(ContentTree tree, State state, SearchBudget budget) throws TooLargeException {
    this.tree = tree;
    this.state = state;
    this.budget = budget;
    boolean ends = false;
    for (Continuation continuation : state.continuations()) {
      Continuation rest = continuation;
      while (rest != null && resume(rest)) {
        rest = rest.next();
      }
      ends |= rest == null;
    }
    mayEnd = ends;
  }

  boolean mayEnd() {
    return mayEnd;
  }

  /** The leaves that could take the next child. */
  List<Leaf> leaves() {
    List<Leaf> leaves = new ArrayList<>(targets.keySet());
    if (tree.openWildcard() != null) {
      leaves.add(tree.openWildcard());
    }
    return leaves;
  }

  /** An element particle wins over a wildcard, and a wildcard over the open content. */
  @Nullable Transition on(QName name) {
    Leaf leaf = elements.get(name);
    for (int i = 0; leaf == null && i < wildcards.size(); i++) {
      leaf = wildcards.get(i).matches(name) ? wildcards.get(i) : null;
    }
    if (leaf != null) {
      return new Transition(leaf, State.of(Objects.requireNonNull(targets.get(leaf))));
    }
    Leaf open = tree.openWildcard();
    if (open == null || !open.matches(name) || tree.root().equals(Node.NOTHING)) {
      return null;
    }
    if (tree.isInterleaved()) {
      return new Transition(open, state);
    }
    return mayEnd ? new Transition(open, State.SUFFIX) : null;
  }

  /** Collects the moves within the innermost node, and tells whether that node may end here. */
  private boolean resume(Continuation rest) throws TooLargeException {
    budget.step(1);
    Node node = rest.node();
    switch (node.kind()) {
      case LEAF -> add(node.leaf(), Objects.requireNonNull(rest.next()));
      case CHOICE -> {
        for (Node branch : node.children()) {
          resume(Continuation.startOf(branch, rest.next()));
        }
      }
      case SEQUENCE -> {
        return resumeSequence(rest);
      }
      case REPEAT -> {
        return resumeCounter(rest, 0);
      }
      case ALL -> {
        boolean complete = true;
        for (int member = 0; member < node.children().size(); member++) {
          complete &= resumeCounter(rest, member);
        }
        return complete;
      }
    }
    return node.isNullable();
  }

  private boolean resumeSequence(Continuation rest) throws TooLargeException {
    List<Node> items = rest.node().children();
    for (int i = rest.item(); i < items.size(); i++) {
      Continuation after =
          i + 1 < items.size()
              ? new Continuation(rest.node(), i + 1, List.of(), rest.next())
              : rest.next();
      resume(Continuation.startOf(items.get(i), after));
      if (!items.get(i).isNullable()) {
        return false;
      }
    }
    return true;
  }

  private boolean resumeCounter(Continuation rest, int counter) throws TooLargeException {
    Node counted = rest.counted(counter);
    BigInteger count = rest.counts().get(counter);
    if (counted.occurs().allowsMoreThan(count)) {
      budget.step(rest.counts().size() / 16);
      resume(Continuation.startOf(counted.body(), rest.counting(counter)));
    }
    return counted.occurs().isReachedBy(count);
  }

  private void add(Leaf leaf, Continuation after) throws TooLargeException {
    if (!targets.containsKey(leaf)) {
      budget.step(leaf.declarations().size());
      leaf.declarations().keySet().forEach(name -> elements.putIfAbsent(name, leaf));
      if (leaf.isWildcard()) {
        wildcards.add(leaf);
      }
    }
    List<Continuation> known = targets.computeIfAbsent(leaf, unused -> new ArrayList<>(1));
    budget.step(known.size() / 8);
    if (known.stream().noneMatch(other -> other.subsumes(after))) {
      known.removeIf(after::subsumes);
      known.add(after);
    }
  }
}
