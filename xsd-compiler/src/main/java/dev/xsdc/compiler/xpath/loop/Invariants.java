package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Variable;
import dev.xsdc.compiler.xpath.typing.Typing;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The costly parts of one expression whose values stay the same while a loop around them runs, and
 * the loops that look items up in those. Remembering and indexing them makes a test such as {@code
 * every $r in ref satisfies item[@id = $r/@to]} linear.
 */
public final class Invariants {
  /**
   * A loop that only needs the items whose {@code key} equals {@code sought}.
   *
   * @param key depends on nothing but the loop's item
   * @param sought does not depend on the loop's item
   */
  public record Lookup(Expr key, Expr sought) {}

  /** How many loops enclose an expression, and in which of them its focus last changed. */
  private record Depth(int loops, int focus) {}

  private final Typing typing;
  private final Dependencies dependencies;
  private final Set<Expr> invariants = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Expr, Lookup> lookups = new IdentityHashMap<>();
  private final Map<Variable, Integer> variableDepths = new HashMap<>();

  public Invariants(Expr root, Typing typing) {
    this.typing = typing;
    dependencies = new Dependencies(root, typing);
    find(root, new Depth(0, 0));
  }

  public boolean contains(Expr expr) {
    return invariants.contains(expr);
  }

  /** The one item that an invariant depends on; null if there is none. */
  public @Nullable Source sourceOf(Expr invariant) {
    return dependencies.of(invariant).stream().findAny().orElse(null);
  }

  /** For a filter or {@code some} whose left operand is invariant; null if it is no lookup. */
  public @Nullable Lookup lookup(Expr loop) {
    return lookups.get(loop);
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
    if (Dependencies.isLoop(expr)) {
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
    boolean selects =
        loop instanceof Expr.Quantified clause
            ? !clause.every()
            : loop instanceof Expr.Filter
                && !dependencies.of(loop.right()).contains(new Source(null, Source.Part.POSITION));
    if (repeats && selects && contains(loop.left())) {
      findLookup(loop, loop.right());
    }
  }

  private void findLookup(Expr.Binary loop, Expr condition) {
    if (condition instanceof Expr.Logical and && and.all()) {
      and.operands().forEach(operand -> findLookup(loop, operand));
    } else if (condition instanceof Expr.Compare equality && equality.operator() == Comparison.EQ) {
      addLookup(loop, equality.left(), equality.right());
      addLookup(loop, equality.right(), equality.left());
    }
  }

  /** Only paths qualify: an index also evaluates them where the loop would not have. */
  private void addLookup(Expr.Binary loop, Expr key, Expr sought) {
    if (dependencies.of(key).stream().allMatch(source -> source.isBoundBy(loop))
        && dependencies.of(sought).stream().noneMatch(source -> source.isBoundBy(loop))
        && key.isPlainPath()
        && sought.isPlainPath()) {
      lookups.putIfAbsent(loop, new Lookup(key, sought));
    }
  }
}
