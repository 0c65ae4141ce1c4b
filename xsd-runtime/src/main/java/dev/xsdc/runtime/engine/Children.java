package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.engine.recovery.ContentPhrases;
import dev.xsdc.runtime.engine.recovery.Recovery;
import dev.xsdc.runtime.engine.recovery.Repair;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Name;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Takes the children that were not guessed, or cannot go straight to their parent's content model.
 */
final class Children {
  private final SchemaTables tables;
  private final DocumentContext document;
  private final OpenElements open;
  private final Reporter reporter;
  private final Steps steps;
  private final ElementText text;
  private final int[] roots;
  private @Nullable Recovery recovery;

  Children(
      SchemaTables tables,
      DocumentContext document,
      OpenElements open,
      Reporter reporter,
      Steps steps,
      ElementText text) {
    this.tables = tables;
    this.document = document;
    this.open = open;
    this.reporter = reporter;
    this.steps = steps;
    this.text = text;
    roots = tables.roots();
  }

  /** Moves the parent's content model on. The step's match is never {@link ContentModel#REJECT}. */
  Step take(Frame parent, Name name, long location) {
    Step step = parent.screensChildren() ? null : steps.take(parent, name);
    if (step != null) {
      return step;
    }
    int match = open.depth() == 0 ? root(name, location) : screen(parent, name, location);
    return match == ContentModel.SKIP
        ? Step.SKIP
        : match == Repair.LOST ? Step.LOST : new Step(match);
  }

  private int screen(Frame parent, Name name, long location) {
    if (parent.isSkipped()) {
      return parent.isLost() ? Repair.LOST : ContentModel.SKIP;
    }
    text.clear();
    TypeDefinition type = open.type(parent);
    ElementDeclaration declaration = open.declaration(parent);
    ValueConstraint value = declaration == null ? null : declaration.value;
    if (parent.isSpoiled()) {
      return Repair.LOST;
    } else if (parent.isNil()) {
      return refuse(parent, name, location, "cvc-elt.3.2.1", " is nil and so must be empty");
    } else if (type.content == TypeDefinition.EMPTY) {
      return refuse(parent, name, location, "cvc-complex-type.2.1", " must be empty");
    } else if (type.content == TypeDefinition.SIMPLE) {
      String code = type.complex ? "cvc-complex-type.2.2" : "cvc-type.3.1.2";
      return refuse(parent, name, location, code, " may contain only text");
    } else if (value != null && value.fixed) {
      return refuse(parent, name, location, "cvc-elt.5.2.2.1", " has a fixed value");
    }
    parent.textMode = parent.textMode == ElementText.KEEP ? ElementText.IGNORE : parent.textMode;
    Repair repair = parent.repair();
    if (repair == null) {
      int match = type.children.next(parent, name.symbol, name.namespace);
      if (match != ContentModel.REJECT) {
        return match;
      }
      repair = repair(parent);
      parent.setRepair(repair);
    }
    return repair.take(name, location);
  }

  private Repair repair(Frame frame) {
    if (recovery == null) {
      recovery = new Recovery(tables, document, open, reporter);
    }
    return new Repair(recovery, open.type(frame).children, frame, frame.children, open.rule(frame));
  }

  private int refuse(Frame parent, Name name, long location, String code, String reason) {
    parent.spoil();
    String predicate =
        " is not allowed here: " + open.name(parent).tag() + reason + Phrases.xincludeNote(name);
    reporter.report(Problem.of(open.nextChild(name, location), code, predicate, open.rule(parent)));
    return Repair.LOST;
  }

  private int root(Name name, long location) {
    if (roots.length == 0) {
      return ContentModel.STRICT;
    }
    for (int root : roots) {
      if (root == name.symbol) {
        return root;
      }
    }
    List<QName> allowed = new ArrayList<>();
    for (int root : roots) {
      allowed.add(tables.name(root));
    }
    String message =
        new ContentPhrases(tables, document.namespaces)
            .unknown(name, " is not allowed as the document element", allowed, true);
    reporter.report(
        new Problem(
                open.nextChild(name, location),
                "cvc-elt.1",
                message + document.unreadDtdNote(),
                tables.element(roots[0]).rule)
            .with("expected", allowed));
    return Repair.LOST;
  }

  /** Checks at the end tag that no child is missing. */
  void finish(Frame frame, TypeDefinition type, long location) {
    Repair repair = frame.repair();
    if (repair != null) {
      repair.finish(location);
    } else if (!steps.get(frame.step).complete && !type.children.canEnd(frame)) {
      repair(frame).finish(location);
    }
  }

  void release() {
    recovery = null;
  }
}
