package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.engine.ContentProbe.Gap;
import dev.xsdc.runtime.engine.ContentProbe.Term;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Cursor;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Goes on with the children of an element after its content model has rejected one. It guesses the
 * mistake, reports it once, and moves the cursor as if the mistake were mended.
 */
final class Repair {
  private static final String CODE = "cvc-complex-type.2.4";

  /** How many further children may pass before a skipped element counts as missing. */
  private static final int PATIENCE = 32;

  /** A child that was taken by skipping required ones, which may yet follow. */
  private record Jump(Cursor from, Name child, PathNode place, Reporter.Provisional error) {}

  private final Run run;
  private final Frame parent;
  private final ContentModel model;
  private final ContentProbe probe;
  private @Nullable Jump jump;
  private int childrenSinceJump;

  /** Whether the last child was rejected: the next ones may be rejected for the same mistake. */
  private boolean adrift;

  /** Whether a child was out of order, so that a gap may hold children that came earlier. */
  private boolean reordered;

  /** Whether the last child had no place here, and so may stand for what seems missing next. */
  private boolean afterStranger;

  Repair(Run run, Frame parent) {
    this.run = run;
    this.parent = parent;
    model = run.type(parent).children;
    probe = new ContentProbe(run.tables, model);
  }

  /** Returns what governs the child. */
  int take(Name name) {
    if (jump != null && ++childrenSinceJump > PATIENCE) {
      settleJump();
    }
    int match = model.next(parent, name.symbol, name.namespace);
    boolean wasAfterStranger = afterStranger;
    afterStranger = false;
    if (match != ContentModel.REJECT) {
      adrift = false;
      return match;
    }
    PathNode place = run.open.nextChild(name, run.line(), run.column());
    if (jump != null && probe.peek(jump.from, name.symbol, name.namespace) != ContentModel.REJECT) {
      return undoJump(jump, name);
    }
    Gap fromStart = probe.gap(new Cursor(), name);
    boolean mentioned = model.elementNames().contains(name.symbol);
    QName meant = mentioned ? null : meant(name);
    if (meant != null || (fromStart == null && !mentioned)) {
      return stranger(name, place, meant);
    }
    Gap gap = probe.gap(parent, name);
    boolean repeated = parent.children.lastName() == name.id;
    if (gap != null && !(repeated && gap.steps().size() > 1)) {
      return jumpOver(gap, name, place, wasAfterStranger);
    }
    if (!adrift) {
      report(place, misplaced(name, fromStart));
    }
    adrift = true;
    reordered = true;
    afterStranger = !repeated;
    return fromStart == null
        ? Children.LOST
        : probe.peek(fromStart.end(), name.symbol, name.namespace);
  }

  private int jumpOver(Gap gap, Name name, PathNode place, boolean wasAfterStranger) {
    if (!isAccountedFor(gap, wasAfterStranger)) {
      settleJump();
      String message =
          parentTag()
              + " is missing "
              + ContentPhrases.missing(run, probe, gap)
              + " before "
              + name.tag();
      Reporter.Provisional error = run.reporter.propose(place, CODE, message, run.rule(parent));
      jump = new Jump(ContentProbe.copy(parent), name, place, error);
      childrenSinceJump = 0;
    }
    adrift = false;
    parent.moveTo(gap.end());
    return model.next(parent, name.symbol, name.namespace);
  }

  /** Whether an error that has been reported explains the gap. */
  private boolean isAccountedFor(Gap gap, boolean wasAfterStranger) {
    if (wasAfterStranger && gap.steps().size() == 1) {
      return true;
    }
    for (List<Term> step : gap.steps()) {
      boolean seen = false;
      for (Term term : step) {
        seen |= reordered && hasHad(term);
      }
      if (!seen) {
        return false;
      }
    }
    return true;
  }

  private boolean hasHad(Term term) {
    if (term.wildcard() != null) {
      return false;
    }
    QName name = run.tables.name(term.symbol());
    String written = run.namespaces.show(name, false);
    return parent.children.count(
            run.names.of(name.getNamespaceURI(), name.getLocalPart(), written).id)
        > 0;
  }

  private int undoJump(Jump undone, Name name) {
    String message = undone.child.tag() + " is out of order: it must come after " + name.tag();
    run.reporter.replace(undone.error, undone.place, CODE, message, run.rule(parent));
    jump = null;
    reordered = true;
    parent.moveTo(undone.from);
    return model.next(parent, name.symbol, name.namespace);
  }

  private void settleJump() {
    if (jump != null) {
      run.reporter.settle(jump.error);
      jump = null;
    }
  }

  private @Nullable QName meant(Name name) {
    QName meant = Phrases.meant(name.namespace, name.localName, names(probe.next(parent)));
    return meant != null
        ? meant
        : Phrases.meant(name.namespace, name.localName, names(probe.terms));
  }

  private List<QName> names(List<Term> terms) {
    List<QName> names = new ArrayList<>();
    for (Term term : terms) {
      if (term.wildcard() == null) {
        names.add(run.tables.name(term.symbol()));
      }
    }
    return names;
  }

  /** Takes a child whose name the model does not know. */
  private int stranger(Name name, PathNode place, @Nullable QName meant) {
    boolean wrongNamespace = meant != null && meant.getLocalPart().equals(name.localName);
    // One wrong namespace declaration puts all that it covers in the wrong namespace.
    if (!wrongNamespace
        || run.isFirstMixUp(name.namespace, requireNonNull(meant).getNamespaceURI())) {
      report(
          place, ContentPhrases.mistaken(run, name, " is not allowed here" + expectation(), meant));
    }
    if (meant != null) {
      int symbol = run.tables.names().numberOf(meant.getNamespaceURI(), meant.getLocalPart());
      int match = model.next(parent, symbol, meant.getNamespaceURI());
      if (match != ContentModel.REJECT) {
        return Children.LOST;
      }
    }
    afterStranger = true;
    return Children.LOST;
  }

  private String misplaced(Name name, @Nullable Gap fromStart) {
    ChildLog children = parent.children;
    if (children.lastName() == ChildLog.NONE || fromStart == null) {
      return name.tag() + " is not allowed here" + expectation();
    }
    Name previous = run.names.get(children.lastName());
    if (previous.id == name.id) {
      long times = children.lastRun();
      return name.tag()
          + " occurs too often: "
          + parentTag()
          + " allows it "
          + (times == 1 ? "only once" : "only " + times + " times")
          + " here";
    }
    Cursor after = ContentProbe.copy(fromStart.end());
    model.next(after, name.symbol, name.namespace);
    boolean single = probe.gap(after, name) == null;
    if (single && children.count(name.id) > 0) {
      return name.tag() + " occurs too often: " + parentTag() + " allows it only once";
    }
    return probe.gap(after, previous) != null
        ? name.tag() + " is out of order: it must come before " + previous.tag()
        : name.tag() + " is not allowed together with " + previous.tag() + expectation();
  }

  private String expectation() {
    List<String> expected = ContentPhrases.tags(run, probe.concrete(probe.next(parent)));
    if (model.canEnd(parent)) {
      expected.add("the end of " + parentTag());
    }
    return expected.isEmpty() ? "" : "; expected " + Phrases.list(expected, "or");
  }

  /** At the end tag: reports what is still missing. */
  void finish() {
    settleJump();
    if (model.canEnd(parent)) {
      return;
    }
    Gap gap = probe.gap(parent, null);
    if (gap == null ? adrift || afterStranger : isAccountedFor(gap, afterStranger)) {
      return;
    }
    String fault =
        gap == null
            ? " ends too early" + expectation()
            : " is missing " + ContentPhrases.missing(run, probe, gap);
    report(run.open.here().movedTo(run.line(), run.column()), parentTag() + fault);
  }

  private String parentTag() {
    return run.open.name(parent).tag();
  }

  private void report(PathNode place, String message) {
    run.reporter.report(place, CODE, message, run.rule(parent));
  }
}
