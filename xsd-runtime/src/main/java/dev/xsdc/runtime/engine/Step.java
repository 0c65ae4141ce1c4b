package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.recovery.Repair;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.xml.Guess;
import dev.xsdc.runtime.xml.Name;
import org.jspecify.annotations.Nullable;

/**
 * One answer of a type's content model: it took a child of this name, and came to this state.
 * Taking it again needs no call of the model, unless that counts occurrences.
 */
final class Step extends Guess {
  /** The number of every step that is not remembered, and so leads to no guess. */
  static final int NOWHERE = 0;

  /** No child has its name. Like all the steps numbered {@link #NOWHERE}, it never changes. */
  static final Step UNKNOWN = new Step(ContentModel.REJECT);

  static final Step SKIP = new Step(ContentModel.SKIP);
  static final Step LOST = new Step(Repair.LOST);

  final int number;
  final int parentType;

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
  Guess childStart = Guess.NONE;

  int childStartNumber;

  int childTextMode;

  /** Whether a plain child without children of its own can be valid, with or without text. */
  boolean mayBeLeaf;

  /** The next step in the same slot of {@link Steps}. */
  @Nullable Step chained;

  /** An answer that is not remembered. */
  Step(int match) {
    super(Name.NONE, false);
    number = NOWHERE;
    parentType = state = 0;

    this.match = match;
    counted = complete = false;
  }

  Step(
      int number,
      Frame parent,
      Name name,
      int match,
      boolean counted,
      boolean complete,
      boolean skipsSpace) {
    super(name, skipsSpace);
    this.number = number;
    parentType = parent.type;
    state = parent.state;

    this.match = match;
    this.counted = counted;
    this.complete = complete;
  }
}
