package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.Wildcard;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The reference for the analyses: a content model with every count written out, as a plain
 * nondeterministic automaton. Its states are the lists of particles that remain to be matched.
 */
final class UnrolledModel {
  /** The letters that random models use, and one that they do not. */
  static final String LETTERS = "abcz";

  /** A particle that is part-way through: {@code done} of its occurrences have begun. */
  record Pending(Particle particle, int done) {}

  /** The members of an all-group, each part-way through. */
  record Interleaving(List<Pending> members) {}

  /** What remains after some children, on every path that leads there. */
  record State(Set<List<Object>> paths) {}

  private static final State ENDED = new State(Set.of(List.of()));

  private final ContentType.Elements content;

  UnrolledModel(String text) {
    content = Models.parse(text);
  }

  State start() {
    return new State(Set.of(List.of(new Pending(content.particle(), 0))));
  }

  boolean isSmall() {
    return size(content.particle()) <= 120;
  }

  boolean mayEnd(State state) {
    return expand(state, new HashMap<>());
  }

  /** The particles that can take the next child, each with the state that follows. */
  Map<Particle, State> moves(State state) {
    Map<Particle, State> moves = new LinkedHashMap<>();
    expand(state, moves);
    return moves;
  }

  static boolean matches(Term term, char letter) {
    QName name = new QName(String.valueOf(letter));
    return term instanceof Wildcard wildcard
        ? wildcard.constraint().allows(name)
        : ((ElementDeclaration) term).name().equals(name);
  }

  /** The term that validates a child, and the next state; null if the child is not allowed. */
  Map.@Nullable Entry<Term, State> take(State state, char letter) {
    Optional<Map.Entry<Particle, State>> move =
        moves(state).entrySet().stream()
            .filter(entry -> matches(entry.getKey().term(), letter))
            .min(Comparator.comparing(entry -> entry.getKey().term() instanceof Wildcard));
    if (move.isPresent()) {
      return Map.entry(move.get().getKey().term(), move.get().getValue());
    }
    OpenContent open = content.openContent();
    if (open == null || !matches(open.wildcard(), letter)) {
      return null;
    }
    if (open.interleaved()) {
      return Map.entry(open.wildcard(), state);
    }
    return mayEnd(state) ? Map.entry(open.wildcard(), ENDED) : null;
  }

  /** The state after the letters; null if they are not allowed. */
  @Nullable State run(String letters) {
    State state = start();
    for (int i = 0; i < letters.length(); i++) {
      Map.Entry<Term, State> move = take(state, letters.charAt(i));
      if (move == null) {
        return null;
      }
      state = move.getValue();
    }
    return state;
  }

  private static long size(Particle particle) {
    long copies =
        Objects.requireNonNullElse(particle.maxOccurs(), particle.minOccurs()).longValue();
    long term =
        particle.term() instanceof ModelGroup group
            ? group.particles().stream().mapToLong(UnrolledModel::size).sum()
            : 1;
    return Math.max(1, copies) * Math.max(1, term);
  }

  private static boolean expand(State state, Map<Particle, State> moves) {
    Set<List<Object>> seen = new HashSet<>(state.paths());
    Deque<List<Object>> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      List<Object> path = pending.pop();
      if (!path.isEmpty()) {
        rewrite(path, moves).stream().filter(seen::add).forEach(pending::push);
      }
    }
    return seen.contains(List.of());
  }

  /** Adds the moves of the path's first item, and returns the paths that need no child. */
  private static List<List<Object>> rewrite(List<Object> path, Map<Particle, State> moves) {
    List<Object> rest = path.subList(1, path.size());
    if (path.get(0) instanceof Interleaving all) {
      for (int i = 0; i < all.members().size(); i++) {
        Pending member = all.members().get(i);
        if (mayRepeat(member)) {
          List<Pending> after = new ArrayList<>(all.members());
          after.set(i, repeated(member));
          addMove(moves, member.particle(), join(List.of(new Interleaving(after)), rest));
        }
      }
      return all.members().stream().allMatch(UnrolledModel::mayStop) ? List.of(rest) : List.of();
    }
    Pending first = (Pending) path.get(0);
    List<List<Object>> paths = new ArrayList<>(mayStop(first) ? List.of(rest) : List.of());
    if (!mayRepeat(first)) {
      return paths;
    }
    List<Object> after = join(List.of(repeated(first)), rest);
    if (first.particle().term() instanceof ModelGroup group) {
      List<Pending> members = group.particles().stream().map(p -> new Pending(p, 0)).toList();
      switch (group.compositor()) {
        case SEQUENCE -> paths.add(join(members, after));
        case CHOICE -> members.forEach(member -> paths.add(join(List.of(member), after)));
        case ALL -> paths.add(join(List.of(new Interleaving(members)), after));
      }
    } else {
      addMove(moves, first.particle(), after);
    }
    return paths;
  }

  private static void addMove(Map<Particle, State> moves, Particle particle, List<Object> path) {
    moves.computeIfAbsent(particle, unused -> new State(new HashSet<>())).paths().add(path);
  }

  private static boolean mayStop(Pending pending) {
    return pending.done() >= pending.particle().minOccurs().intValue();
  }

  private static boolean mayRepeat(Pending pending) {
    BigInteger max = pending.particle().maxOccurs();
    return max == null || pending.done() < max.intValue();
  }

  private static Pending repeated(Pending pending) {
    return pending.particle().maxOccurs() == null && mayStop(pending)
        ? pending
        : new Pending(pending.particle(), pending.done() + 1);
  }

  private static List<Object> join(List<?> first, List<Object> rest) {
    return Stream.<Object>concat(first.stream(), rest.stream()).toList();
  }
}
