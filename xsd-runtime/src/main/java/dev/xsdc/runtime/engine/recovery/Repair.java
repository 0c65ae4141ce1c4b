package dev.xsdc.runtime.engine.recovery;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.engine.message.ChildLog;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.engine.recovery.ContentProbe.Gap;
import dev.xsdc.runtime.engine.recovery.ContentProbe.Term;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Cursor;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Goes on with the children of an element after its content model has rejected one. It guesses the
 * mistake, reports it once, and moves the cursor as if the mistake were mended.
 */
public final class Repair {
  /** Beside the answers of a content model: skip the child, whose fault has been reported. */
  public static final int LOST = -5;

  private static final String CODE = "cvc-complex-type.2.4";

  /** How many further children may pass before a skipped element counts as missing. */
  private static final int PATIENCE = 32;

  /** A child that was taken by skipping required ones, which may yet follow. */
  private record Jump(Cursor from, Name child, PathNode place, Reporter.Provisional error) {}

  private final Recovery recovery;
  private final Reporter reporter;
  private final ContentPhrases phrases;
  private final Cursor parent;
  private final ChildLog children;
  private final Rule rule;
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

  /** For the innermost open element, whose content model stands at the cursor. */
  public Repair(
      Recovery recovery, ContentModel model, Cursor parent, ChildLog children, Rule rule) {
    this.recovery = recovery;
    reporter = recovery.reporter;
    phrases = recovery.phrases;
    this.model = model;
    this.parent = parent;
    this.children = children;
    this.rule = rule;
    probe = new ContentProbe(recovery.tables, model);
  }

  /** Returns what governs the child. */
  public int take(Name name, long location) {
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
    PathNode place = recovery.open.nextChild(name, location);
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
    boolean repeated = children.lastName() == name.id;
    if (gap != null && !(repeated && gap.steps().size() > 1)) {
      return jumpOver(gap, name, place, wasAfterStranger);
    }
    if (!adrift) {
      report(place, misplaced(name, fromStart));
    }
    adrift = true;
    reordered = true;
    afterStranger = !repeated;
    return fromStart == null ? LOST : probe.peek(fromStart.end(), name.symbol, name.namespace);
  }

  private int jumpOver(Gap gap, Name name, PathNode place, boolean wasAfterStranger) {
    if (!isAccountedFor(gap, wasAfterStranger)) {
      settleJump();
      String message =
          parentTag() + " is missing " + phrases.missing(probe, gap) + " before " + name.tag();
      Reporter.Provisional error = reporter.propose(problem(place, message));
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
    QName name = recovery.tables.name(term.symbol());
    String written = recovery.document.namespaces.show(name, false);
    return children.count(
            recovery.document.names.of(name.getNamespaceURI(), name.getLocalPart(), written).id)
        > 0;
  }

  private int undoJump(Jump undone, Name name) {
    String message = undone.child.tag() + " is out of order: it must come after " + name.tag();
    reporter.replace(
        undone.error,
        new Problem(undone.place, CODE, message, rule).with("expected", name.toQName().toString()));
    jump = null;
    reordered = true;
    parent.moveTo(undone.from);
    return model.next(parent, name.symbol, name.namespace);
  }

  private void settleJump() {
    if (jump != null) {
      reporter.settle(jump.error);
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
        names.add(recovery.tables.name(term.symbol()));
      }
    }
    return names;
  }

  /** Takes a child whose name the model does not know. */
  private int stranger(Name name, PathNode place, @Nullable QName meant) {
    boolean wrongNamespace = meant != null && meant.getLocalPart().equals(name.localName);
    // One wrong namespace declaration puts all that it covers in the wrong namespace.
    if (!wrongNamespace
        || recovery.isFirstMixUp(name.namespace, requireNonNull(meant).getNamespaceURI())) {
      report(place, phrases.mistaken(name, " is not allowed here" + expectation(), meant));
    }
    if (meant != null) {
      int symbol = recovery.tables.names().numberOf(meant.getNamespaceURI(), meant.getLocalPart());
      int match = model.next(parent, symbol, meant.getNamespaceURI());
      if (match != ContentModel.REJECT) {
        return LOST;
      }
    }
    afterStranger = true;
    return LOST;
  }

  private String misplaced(Name name, @Nullable Gap fromStart) {

    if (children.lastName() == ChildLog.NONE || fromStart == null) {
      return name.tag() + " is not allowed here" + expectation();
    }
    Name previous = recovery.document.names.get(children.lastName());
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
    List<String> expected = phrases.tags(probe.concrete(probe.next(parent)));
    if (model.canEnd(parent)) {
      expected.add("the end of " + parentTag());
    }
    return expected.isEmpty() ? "" : "; expected " + Phrases.list(expected, "or");
  }

  /** At the end tag: reports what is still missing. */
  public void finish(long location) {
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
            : " is missing " + phrases.missing(probe, gap);
    report(recovery.open.here().movedTo(location), parentTag() + fault);
  }

  private String parentTag() {
    return recovery.open.name(recovery.open.depth()).tag();
  }

  private void report(PathNode place, String message) {
    reporter.report(problem(place, message));
  }

  private Problem problem(PathNode place, String message) {
    return new Problem(place, CODE, message, rule)
        .with("expected", names(probe.concrete(probe.next(parent))));
  }
}
