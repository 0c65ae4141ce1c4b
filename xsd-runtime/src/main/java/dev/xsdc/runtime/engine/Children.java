package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.content.ContentModel;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;

/** Takes the children that cannot go straight through their parent's content model. */
final class Children {
  /** Beside the answers of a content model: skip the child, whose fault has been reported. */
  static final int LOST = -5;

  private final Run run;
  private final ElementText text;

  Children(Run run, ElementText text) {
    this.run = run;
    this.text = text;
  }

  /** Returns what governs the child: never {@link ContentModel#REJECT}. */
  int screen(Frame parent, Name name) {
    if (run.open.depth == 0) {
      return root(name);
    }
    if (parent.is(Frame.SKIPPED)) {
      return parent.is(Frame.LOST) ? LOST : ContentModel.SKIP;
    }
    TypeDefinition type = run.type(parent);
    ElementDeclaration declaration = run.declaration(parent);
    ValueConstraint value = declaration == null ? null : declaration.value;
    if (parent.is(Frame.SPOILED)) {
      return LOST;
    } else if (parent.is(Frame.NIL)) {
      return refuse(parent, name, "cvc-elt.3.2.1", " is nil and so must be empty");
    } else if (type.content == TypeDefinition.EMPTY) {
      return refuse(parent, name, "cvc-complex-type.2.1", " must be empty");
    } else if (type.content == TypeDefinition.SIMPLE) {
      String code = type.complex ? "cvc-complex-type.2.2" : "cvc-type.3.1.2";
      return refuse(parent, name, code, " may contain only text");
    } else if (value != null && value.fixed) {
      return refuse(parent, name, "cvc-elt.5.2.2.1", " has a fixed value");
    }
    parent.textMode = parent.textMode == ElementText.KEEP ? ElementText.IGNORE : parent.textMode;
    if (!parent.is(Frame.HAS_REPAIR)) {
      int match = type.children.next(parent, name.symbol, name.namespace);
      if (match != ContentModel.REJECT) {
        return match;
      }
      parent.repair = new Repair(run, parent);
      parent.flags |= Frame.HAS_REPAIR | Frame.SCREENS_CHILDREN | Frame.IN_FULL;
    }
    return requireNonNull(parent.repair).take(name);
  }

  private int refuse(Frame parent, Name name, String code, String reason) {
    parent.flags |= Frame.SPOILED | Frame.IN_FULL | Frame.SCREENS_CHILDREN;
    parent.textMode = ElementText.IGNORE;
    text.mode = ElementText.IGNORE;
    String message = name.tag() + " is not allowed here: " + run.open.name(parent).tag() + reason;
    run.reporter.report(
        run.open.nextChild(name, run.line(), run.column()), code, message, run.rule(parent));
    return LOST;
  }

  private int root(Name name) {
    int[] roots = run.tables.roots();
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
      allowed.add(run.tables.name(root));
    }
    String message =
        ContentPhrases.unknown(run, name, " is not allowed as the document element", allowed, true);
    run.reporter.report(
        run.open.nextChild(name, run.line(), run.column()),
        "cvc-elt.1",
        message,
        run.tables.element(roots[0]).rule);
    return LOST;
  }

  /** Checks at the end tag that no child is missing. */
  void finish(Frame frame, TypeDefinition type) {
    if (frame.is(Frame.HAS_REPAIR)) {
      requireNonNull(frame.repair).finish();
    } else if (!type.children.canEnd(frame)) {
      new Repair(run, frame).finish();
    }
  }
}
