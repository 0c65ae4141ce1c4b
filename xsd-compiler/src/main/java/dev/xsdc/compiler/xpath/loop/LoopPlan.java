package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.Typing;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work that the loops of one expression need not do in each round: costly parts whose values
 * stay the same, searches that an index or a position replaces, and walks along siblings. This
 * makes a test such as {@code every $r in ref satisfies item[@id = $r/@to]} linear.
 */
public final class LoopPlan {
  private static final int MOST_KEY_TESTS = 4;

  /** How many loops enclose an expression, and in which of them its focus last changed. */
  private record Depth(int loops, int focus) {}

  private final Typing typing;
  private final Dependencies dependencies;
  private final Set<Expr> invariants = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Expr, List<KeyTest>> keyTests = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, List<PositionBound>> bounds = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, SiblingPath> siblingPaths = new IdentityHashMap<>();
  private final Map<Variable, Integer> variableDepths = new HashMap<>();

  public LoopPlan(Expr root, Typing typing) {
    this.typing = typing;
    dependencies = new Dependencies(root, typing);
    find(root, new Depth(0, 0));
  }

  public boolean isInvariant(Expr expr) {
    return invariants.contains(expr);
  }

  /** The one item that an invariant depends on; null if there is none. */
  public @Nullable Source sourceOf(Expr invariant) {
    return dependencies.of(invariant).stream().findAny().orElse(null);
  }

  /** The comparisons by which a loop can look up the items of its left operand. */
  public List<KeyTest> keyTests(Expr loop) {
    return keyTests.getOrDefault(loop, List.of());
  }

  /** For a filter that cuts a part out of a list, what it says of the positions; otherwise none. */
  public List<PositionBound> bounds(Expr filter) {
    return bounds.getOrDefault(filter, List.of());
  }

  /** The parts of an expression that walks along siblings in a loop; otherwise null. */
  public @Nullable SiblingPath siblingPath(Expr expr) {
    return siblingPaths.get(expr);
  }

  /** Whether the value is taken from a list, and is not found by a loop of its own. */
  public boolean isListed(Expr expr) {
    return isInvariant(expr) || siblingPaths.containsKey(expr) || bounds.containsKey(expr);
  }

  /** The innermost loop in whose rounds the value changes. */
  private int changesAt(Expr expr, Depth depth) {
    int innermost = 0;
    for (Source source : dependencies.of(expr)) {
      int bound =
          source.variable() == null
              ? depth.focus()
              : Objects.requireNonNull(variableDepths.get(source.variable()));
      int changes =
          switch (source.part()) {
            case ITEM -> bound;
            case PARENT -> bound - 1;
            case POSITION -> depth.loops();
          };
      innermost = Math.max(innermost, changes);
    }
    return innermost;
  }

  private void find(Expr expr, Depth outer) {
    Depth depth = outer;
    int changes = changesAt(expr, outer);
    if (changes < outer.loops()
        && dependencies.isCostly(expr)
        && dependencies.of(expr).size() <= 1) {
      invariants.add(expr);
      depth = new Depth(changes, outer.focus());
    }
    SiblingPath path = depth.loops() > 0 ? SiblingPath.of(expr, typing, dependencies) : null;
    if (path != null) {
      siblingPaths.put(expr, path);
      findInSiblingPath(path, depth);
    } else if (Dependencies.isLoop(expr)) {
      findInLoop((Expr.Binary) expr, depth);
    } else {
      for (Expr operand : expr.operands()) {
        find(operand, depth);
      }
    }
  }

  private void findInLoop(Expr.Binary loop, Depth depth) {
    find(loop.left(), depth);
    boolean repeats = typing.of(loop.left()).isMany();
    int loops = repeats ? depth.loops() + 1 : depth.loops();
    int item = repeats ? loops : changesAt(loop.left(), depth);
    if (loop instanceof Expr.Clause clause) {
      variableDepths.put(clause.variable(), item);
    }
    find(loop.right(), new Depth(loops, loop instanceof Expr.Clause ? depth.focus() : item));
    if (repeats && loop instanceof Expr.Filter filter) {
      planFilter(filter);
    } else if (repeats && loop instanceof Expr.Quantified && isListed(loop.left())) {
      addKeyTests(loop, loop);
    }
  }

  private void findInSiblingPath(SiblingPath path, Depth depth) {
    if (path.origin() != null) {
      find(path.origin(), depth);
    }
    Depth inner = new Depth(depth.loops() + 1, depth.loops() + 1);
    path.predicates().forEach(predicate -> find(predicate, inner));
  }

  private void planFilter(Expr.Filter filter) {
    Expr base = filter.left();
    boolean isList = isListed(base) || base instanceof Expr.Reference || base instanceof Expr.Call;
    List<PositionBound> found = PositionBound.in(filter.right(), typing);
    if (isList && !found.isEmpty()) {
      bounds.put(filter, found);
      return;
    }
    // In a[p][q], the comparisons of q also narrow what p is tried on.
    Expr.Filter first = filter;
    while (dependencies.ignoresPosition(first)) {
      if (isListed(first.left())) {
        addKeyTests(filter, first);
        return;
      }
      if (!(first.left() instanceof Expr.Filter earlier)) {
        return;
      }
      first = earlier;
    }
  }

  private void addKeyTests(Expr.Binary from, Expr.Binary to) {
    keyTests.put(
        to,
        Stream.concat(keyTests(to).stream(), KeyTest.in(from, dependencies).stream())
            .limit(MOST_KEY_TESTS)
            .toList());
  }
}
