package dev.xsdc.runtime.engine.recovery;

import dev.xsdc.runtime.spi.NameTable;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Cursor;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks a content model what it would take, by trying names on copies of a cursor. That keeps every
 * table for messages out of the generated code.
 */
final class ContentProbe {
  /** The most names that one search tries. */
  private static final int BUDGET = 30_000;

  /** No document has this namespace, so it stands for any that a wildcard does not list. */
  private static final String UNLISTED = "\0";

  /** Something that the model mentions: an element name, or a wildcard. */
  record Term(int symbol, String namespace, @Nullable Wildcard wildcard) {}

  /**
   * The fewest children that lead to a goal.
   *
   * @param steps for each child, the terms that would do
   * @param end where the cursor stands after them
   */
  record Gap(List<List<Term>> steps, Cursor end) {}

  private record Visit(Cursor at, @Nullable Visit previous, List<Term> terms, int distance) {}

  private final SchemaTables tables;
  private final ContentModel model;
  final List<Term> terms = new ArrayList<>();
  private final Cursor trial = new Cursor();

  ContentProbe(SchemaTables tables, ContentModel model) {
    this.tables = tables;
    this.model = model;
    for (int symbol : model.elementNames()) {
      terms.add(new Term(symbol, tables.name(symbol).getNamespaceURI(), null));
    }
    for (Wildcard wildcard : model.wildcards()) {
      if (wildcard.negated() || !wildcard.namespaces().isEmpty()) {
        String namespace = wildcard.negated() ? UNLISTED : wildcard.namespaces().get(0);
        terms.add(new Term(NameTable.UNKNOWN, namespace, wildcard));
      }
    }
  }

  static Cursor copy(Cursor at) {
    Cursor copy = new Cursor();
    copy.moveTo(at);
    return copy;
  }

  /** What the model would answer, without moving the cursor. */
  int peek(Cursor at, int symbol, String namespace) {
    trial.moveTo(at);
    return model.next(trial, symbol, namespace);
  }

  /** The terms that may come next. */
  List<Term> next(Cursor at) {
    List<Term> next = new ArrayList<>();
    for (Term term : terms) {
      int match = peek(at, term.symbol, term.namespace);
      if (term.wildcard == null ? match >= 0 : match != ContentModel.REJECT) {
        next.add(term);
      }
    }
    return next;
  }

  /** The terms without the abstract elements, unless that leaves none. */
  List<Term> concrete(List<Term> candidates) {
    List<Term> concrete = new ArrayList<>();
    for (Term term : candidates) {
      if (term.wildcard != null
          || term.symbol >= tables.globalElements()
          || !tables.element(term.symbol).isAbstract) {
        concrete.add(term);
      }
    }
    return concrete.isEmpty() ? candidates : concrete;
  }

  /** The shortest way to where the model takes a name, or can end if that is null. */
  @Nullable Gap gap(Cursor from, @Nullable Name goal) {
    Map<Long, Visit> visited = new HashMap<>();
    Deque<Visit> queue = new ArrayDeque<>();
    queue.add(new Visit(copy(from), null, List.of(), 0));
    visited.put(from.fingerprint(), queue.getFirst());
    for (int tried = 0; !queue.isEmpty(); ) {
      Visit visit = queue.removeFirst();
      if (reaches(visit.at, goal)) {
        return gapTo(visit, queue, goal);
      }
      for (int i = 0; i < terms.size() && tried++ < BUDGET; i++) {
        Term term = terms.get(i);
        if (peek(visit.at, term.symbol, term.namespace) == ContentModel.REJECT) {
          continue;
        }
        Visit next = visited.get(trial.fingerprint());
        if (next == null) {
          next = new Visit(copy(trial), visit, new ArrayList<>(), visit.distance + 1);
          visited.put(trial.fingerprint(), next);
          queue.add(next);
        }
        if (follows(next, visit)) {
          next.terms.add(term);
        }
      }
    }
    return null;
  }

  /**
   * Whether any run of children may have a name twice; also true if that takes too long to tell.
   */
  boolean mayRepeat(Name name) {
    Set<Long> visited = new HashSet<>();
    // The places reached before the first child of the name, and after it.
    Deque<Cursor> before = new ArrayDeque<>(List.of(new Cursor()));
    Deque<Cursor> after = new ArrayDeque<>();
    for (int tried = 0; !before.isEmpty() || !after.isEmpty(); ) {
      boolean hasHadIt = !after.isEmpty();
      Deque<Cursor> queue = hasHadIt ? after : before;
      Cursor at = queue.removeFirst();
      if (peek(at, name.symbol, name.namespace) != ContentModel.REJECT) {
        if (hasHadIt) {
          return true;
        } else if (visited.add(2 * trial.fingerprint() + 1)) {
          after.add(copy(trial));
        }
      }
      for (Term term : terms) {
        if (++tried > BUDGET) {
          return true;
        } else if (peek(at, term.symbol, term.namespace) != ContentModel.REJECT
            && visited.add(2 * trial.fingerprint() + (hasHadIt ? 1 : 0))) {
          queue.add(copy(trial));
        }
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // A visit is a node of the search.
  private static boolean follows(Visit visit, @Nullable Visit previous) {
    return visit.previous == previous;
  }

  private boolean reaches(Cursor at, @Nullable Name goal) {
    return goal == null
        ? model.canEnd(at)
        : peek(at, goal.symbol, goal.namespace) != ContentModel.REJECT;
  }

  private Gap gapTo(Visit last, Deque<Visit> others, @Nullable Name goal) {
    for (Visit other : others) {
      if (last.previous != null && follows(other, last.previous) && reaches(other.at, goal)) {
        last.terms.addAll(other.terms);
      }
    }
    List<List<Term>> steps = new ArrayList<>();
    for (Visit visit = last; visit.previous != null; visit = visit.previous) {
      steps.add(visit.terms);
    }
    Collections.reverse(steps);
    return new Gap(steps, last.at);
  }
}
