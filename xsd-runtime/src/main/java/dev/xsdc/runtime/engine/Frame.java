package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.content.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * The state of one open element. Frames are reused and hold numbers where they can, since storing a
 * reference costs a write barrier.
 */
final class Frame extends Cursor {
  /** The end tag takes the general path. */
  static final int IN_FULL = 1;

  /** A child cannot go straight to the content model. */
  static final int SCREENS_CHILDREN = 1 << 1;

  static final int SKIPPED = 1 << 2;

  /** Skipped because of an error that has been reported. */
  static final int LOST = 1 << 3;

  /** Neither declared nor typed, and so assessed laxly. */
  static final int UNTYPED = 1 << 4;

  static final int NIL = 1 << 5;

  /** Text or a child that may not be there has been reported; the rest would only repeat it. */
  static final int SPOILED = 1 << 6;

  static final int RECORDED = 1 << 7;
  static final int DEFAULTED = 1 << 8;
  static final int HAS_VALUE = 1 << 9;

  /** These say which of the rarely used fields belong to this element. */
  static final int HAS_SERIAL = 1 << 10;

  static final int HAS_PATH = 1 << 11;
  static final int HAS_REPAIR = 1 << 12;

  static final int NO_DECLARATION = -1;

  int flags;
  int name;
  int declaration;
  int type;
  int line;
  int column;
  int textMode;
  long errorsBefore;
  int serial;
  @Nullable PathNode path;
  @Nullable Repair repair;
  final ChildLog children = new ChildLog();

  boolean is(int flag) {
    return (flags & flag) != 0;
  }
}
