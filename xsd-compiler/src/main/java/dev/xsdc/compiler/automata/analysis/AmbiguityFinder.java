package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides Unique Particle Attribution in one pass over the tree, whatever the size of its counts.
 *
 * <p>For each node it collects the leaves that can begin it, and those that can go on within it at
 * a point where it may also end. Only leaves that share a name with some other leaf are collected,
 * so most models need no pass at all.
 */
public final class AmbiguityFinder {
  /** A point where a node may end or go on: after {@code within}, from the start of {@code at}. */
  private record Fork(Node at, Supplier<Children> within) {}

  /** The body of a repetition with a fixed count, and how often it occurs in the current node. */
  private record FixedBody(
      List<Leaf> first, UnitRepetition unitRepetition, BigInteger iterations) {}

  /** What a node's parent needs to know of it. The parent may take its collections over. */
  private static final class Summary {
    final List<Leaf> first = new ArrayList<>();
    final Map<Leaf, Fork> trailing = new LinkedHashMap<>();
    final List<FixedBody> fixedBodies = new ArrayList<>();
    UnitRepetition unitRepetition;

    Summary(Node node) {
      unitRepetition = UnitRepetition.once(node);
    }
  }

  private final ContentTree tree;
  private final boolean elementsRivalWildcards;
  private final Set<Leaf> contested = new HashSet<>();
  private @Nullable Ambiguity found;

  private AmbiguityFinder(ContentTree tree, boolean elementsRivalWildcards) {
    this.tree = tree;
    this.elementsRivalWildcards = elementsRivalWildcards;
  }

  /**
   * An ambiguity of the model, if it has any.
   *
   * @param elementsRivalWildcards whether an element particle may not compete with a wildcard
   *     either, as in XSD 1.0
   */
  public static Optional<Ambiguity> find(ContentTree tree, boolean elementsRivalWildcards) {
    return new AmbiguityFinder(tree, elementsRivalWildcards).find();
  }

  private Optional<Ambiguity> find() {
    LeafIndex all = index(tree.leaves());
    tree.leaves().stream().filter(leaf -> all.rivalOf(leaf) != null).forEach(contested::add);
    if (!contested.isEmpty()) {
      visit(tree.root());
    }
    return Optional.ofNullable(found);
  }

  private Summary visit(Node node) {
    Summary summary = new Summary(node);
    switch (node.kind()) {
      case LEAF -> {
        if (contested.contains(node.leaf())) {
          summary.first.add(node.leaf());
        }
      }
      case SEQUENCE -> sequence(node, summary);
      case CHOICE, ALL -> alternatives(node, summary);
      case REPEAT -> repeat(node, summary);
    }
    if (node.isNullable()) {
      addTrailing(summary, summary.first, new Fork(node, Children::none));
    }
    return summary;
  }

  private void sequence(Node node, Summary summary) {
    LeafIndex trailing = index(List.of());
    boolean required = false;
    for (Node item : node.children()) {
      Summary next = visit(item);
      compare(node, trailing, summary.trailing::get, next.first);
      if (!required) {
        summary.first.addAll(next.first);
      }
      if (!item.isNullable()) {
        trailing = index(List.of());
        summary.trailing.clear();
        // Only the sole required item can make up the whole sequence.
        summary.fixedBodies.clear();
        summary.fixedBodies.addAll(required ? List.of() : next.fixedBodies);
        summary.unitRepetition = required ? UnitRepetition.once(node) : next.unitRepetition;
        required = true;
      }
      next.trailing.keySet().forEach(trailing::add);
      summary.trailing.putAll(next.trailing);
    }
  }

  /** An all-group is the whole model, so nothing follows it and it is as ambiguous as a choice. */
  private void alternatives(Node node, Summary summary) {
    LeafIndex earlier = index(List.of());
    Fork start = new Fork(node, Children::none);
    for (Node branch : node.children()) {
      Summary next = visit(branch);
      compare(node, earlier, unused -> start, next.first);
      next.first.forEach(earlier::add);
      summary.first.addAll(next.first);
      summary.trailing.putAll(next.trailing);
      summary.fixedBodies.addAll(next.fixedBodies);
      summary.unitRepetition = summary.unitRepetition.wider(next.unitRepetition);
    }
  }

  private void repeat(Node node, Summary summary) {
    Summary body = visit(node.body());
    Range occurs = node.occurs();
    if (occurs.allowsMoreThan(BigInteger.ONE)) {
      compare(node, index(body.trailing.keySet()), body.trailing::get, body.first);
    }
    summary.first.addAll(body.first);
    summary.trailing.putAll(body.trailing);
    summary.unitRepetition = body.unitRepetition.repeated(occurs);
    if (!occurs.isFixed()) {
      addTrailing(summary, body.first, new Fork(node, node::sample));
      return;
    }
    body.fixedBodies.add(new FixedBody(body.first, body.unitRepetition, BigInteger.ONE));
    for (FixedBody fixed : body.fixedBodies) {
      BigInteger iterations = fixed.iterations().multiply(occurs.min());
      if (fixed.unitRepetition().isAmbiguousAt(iterations)) {
        Fork fork = new Fork(node, () -> fixed.unitRepetition().sample(iterations));
        addTrailing(summary, fixed.first(), fork);
      } else {
        summary.fixedBodies.add(new FixedBody(fixed.first(), fixed.unitRepetition(), iterations));
      }
    }
  }

  private static void addTrailing(Summary summary, List<Leaf> leaves, Fork fork) {
    leaves.forEach(leaf -> summary.trailing.put(leaf, fork));
  }

  /** Notes an ambiguity in {@code scope} if one of the {@code next} leaves has a rival. */
  private void compare(
      Node scope, LeafIndex rivals, Function<Leaf, @Nullable Fork> forks, List<Leaf> next) {
    for (int i = 0; found == null && i < next.size(); i++) {
      Leaf leaf = next.get(i);
      LeafIndex.Rival rival = rivals.rivalOf(leaf);
      if (rival != null) {
        Fork fork = Objects.requireNonNull(forks.apply(rival.leaf()));
        Children lead = PathToParticle.leadingTo(tree.root(), scope, fork.at());
        Children before = Children.of(List.of(lead, fork.within().get()));
        found =
            tree.leaves().indexOf(leaf) < tree.leaves().indexOf(rival.leaf())
                ? new Ambiguity(before, rival.name(), leaf, rival.leaf())
                : new Ambiguity(before, rival.name(), rival.leaf(), leaf);
      }
    }
  }

  private LeafIndex index(Collection<Leaf> leaves) {
    LeafIndex index = new LeafIndex(elementsRivalWildcards);
    leaves.forEach(index::add);
    return index;
  }
}
