package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.recovery.Repair;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.xml.Name;
import org.jspecify.annotations.Nullable;

/**
 * One answer of a type's content model: it took a child of this name, and came to this state. A
 * step remembers the two steps that have followed it last. They are the guesses at the next tag,
 * and taking one needs no call of the model unless that counts occurrences.
 */
final class Step {
  /** The number of every step that is not remembered, and so leads to no guess. */
  static final int NOWHERE = 0;

  /** No child has its name. Like all the steps numbered {@link #NOWHERE}, it never changes. */
  static final Step NONE = new Step(ContentModel.REJECT);

  static final Step SKIP = new Step(ContentModel.SKIP);
  static final Step LOST = new Step(Repair.LOST);

  final int number;
  final int parentType;
  final Name name;
  final int state;

  /** What the model answered. */
  final int match;

  /** Whether the model used a counter, so that it must be asked each time. */
  final boolean counted;

  /** Whether the parent's children may end here, whatever the counters hold. */
  final boolean complete;

  /** The child's type, if that says everything about it; and then its declaration's number. */
  @Nullable TypeDefinition plainType;

  int declaration;

  /** For a plain child: the step before its own first child, and what to do with its text. */
  int childStart;

  int childTextMode;

  Step next;
  Step other;

  /** The next step in the same slot of {@link Steps}. */
  @Nullable Step chained;

  /** An answer that is not remembered. */
  Step(int match) {
    number = NOWHERE;
    parentType = state = 0;
    name = Name.NONE;
    this.match = match;
    counted = complete = false;
    next = other = this;
  }

  Step(int number, Frame parent, Name name, int match, boolean counted, boolean complete) {
    this.number = number;
    parentType = parent.type;
    state = parent.state;
    this.name = name;
    this.match = match;
    this.counted = counted;
    this.complete = complete;
    next = other = NONE;
  }
}
