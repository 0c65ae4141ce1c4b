package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.xml.Name;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link Step}s that one thread has taken. They outlive a document, and are bounded. */
final class Steps {
  private static final int MOST_STEPS = 1 << 14;

  private final SchemaTables tables;
  private Step[] all = new Step[64];
  private int size;
  private @Nullable Step[] slots = new Step[64];

  /** By the number of a type, that of the step before its first child; 0 until it is needed. */
  private int[] starts = new int[0];

  Steps(SchemaTables tables) {
    this.tables = tables;
    all[size++] = Step.UNKNOWN;
  }

  boolean isFull() {
    return size >= MOST_STEPS;
  }

  Step get(int number) {
    return all[number];
  }

  /** The number of the step at which the children of a type begin. */
  int startOf(TypeDefinition type) {
    int known = type.number < starts.length ? starts[type.number] : Step.NOWHERE;
    return known != Step.NOWHERE || isFull() ? known : addStart(type);
  }

  private int addStart(TypeDefinition type) {
    if (type.number >= starts.length) {
      starts = Arrays.copyOf(starts, type.number + type.number / 2 + 1);
    }
    Frame start = new Frame();
    start.type = type.number;
    starts[type.number] = add(start, Name.NONE, ContentModel.REJECT, false).number;
    return starts[type.number];
  }

  /**
   * Asks the parent's content model, and learns from its answer. Null if that rejects the child.
   */
  @Nullable Step take(Frame parent, Name name) {
    Step last = all[parent.step];
    parent.forgetCounting();
    int match = tables.type(parent.type).children.next(parent, name.symbol, name.namespace);
    boolean counted = parent.hasCounted();
    if (match == ContentModel.REJECT) {
      return null;
    } else if (last.next instanceof Step next && is(next, parent, name, match, counted)) {
      return next;
    } else if (last.other instanceof Step other && is(other, parent, name, match, counted)) {
      return other;
    }
    Step step = slots[slot(parent.type, name, parent.state)];
    while (step != null && !is(step, parent, name, match, counted)) {
      step = step.chained;
    }
    if (step == null) {
      if (isFull()) {
        return new Step(match);
      }
      step = add(parent, name, match, counted);
      describeChild(step);
    }
    if (last.number != Step.NOWHERE) {
      last.other = last.next;
      last.next = step;
    }
    return step;
  }

  private static boolean is(Step step, Frame parent, Name name, int match, boolean counted) {
    return step.name == name
        && step.state == parent.state
        && step.parentType == parent.type
        && step.match == match
        && step.counted == counted;
  }

  private int slot(int type, Name name, int state) {
    return ((((type * 8191 + name.id) * 127 + state) * 0x9E3779B9) >>> 12) & (slots.length - 1);
  }

  private Step add(Frame parent, Name name, int match, boolean counted) {
    parent.forgetCounting();
    TypeDefinition type = tables.type(parent.type);
    boolean complete = type.children.canEnd(parent) && !parent.hasCounted();
    Step step =
        new Step(
            size, parent, name, match, counted, complete, type.content == TypeDefinition.ELEMENTS);
    if (size == all.length) {
      all = Arrays.copyOf(all, 2 * size);
      slots = new Step[2 * size];
      for (int i = 1; i < size; i++) {
        chain(all[i]);
      }
    }
    all[size++] = step;
    chain(step);
    return step;
  }

  private void chain(Step step) {
    int slot = slot(step.parentType, step.name, step.state);
    step.chained = slots[slot];
    slots[slot] = step;
  }

  private void describeChild(Step step) {
    int symbol = step.name.symbol;
    // A wildcard that finds a global declaration, and no local type to agree with, adds nothing.
    boolean isGlobal =
        (step.match == ContentModel.LAX || step.match == ContentModel.STRICT)
            && symbol >= 0
            && symbol < tables.globalElements()
            && tables.type(step.parentType).locallyDeclared(symbol, false) == null;
    step.declaration = isGlobal ? symbol : step.match;
    ElementDeclaration declaration = step.declaration < 0 ? null : tables.element(step.declaration);
    if (declaration != null && declaration.plain) {
      step.plainType = declaration.type;
      step.childStartNumber = startOf(declaration.type);
      step.childStart = all[step.childStartNumber];
      step.childTextMode = ElementText.modeOf(declaration.type);
      step.mayBeLeaf = !step.counted && all[step.childStartNumber].complete;
      step.holdsText =
          step.mayBeLeaf
              && (declaration.type.value != null
                  || declaration.type.content == TypeDefinition.MIXED);
    }
  }
}
