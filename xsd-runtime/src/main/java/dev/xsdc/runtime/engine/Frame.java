package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.message.ChildLog;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.recovery.Repair;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.content.Cursor;
import dev.xsdc.runtime.xml.Name;
import org.jspecify.annotations.Nullable;

/**
 * The state of one open element. Frames are reused and hold numbers where they can, since storing a
 * reference costs a write barrier.
 */
final class Frame extends Cursor {
  static final int NO_DECLARATION = -1;

  private static final int ENDS_IN_FULL = 1;
  private static final int SCREENS_CHILDREN = 1 << 1;
  private static final int SKIPPED = 1 << 2;
  private static final int LOST = 1 << 3;
  private static final int UNTYPED = 1 << 4;
  private static final int NIL = 1 << 5;
  private static final int SPOILED = 1 << 6;
  private static final int RECORDED = 1 << 7;
  private static final int DEFAULTED = 1 << 8;
  private static final int HAS_VALUE = 1 << 9;

  /** These say which of the rarely used fields belong to this element. */
  private static final int HAS_SERIAL = 1 << 10;

  private static final int HAS_PATH = 1 << 11;
  private static final int HAS_REPAIR = 1 << 12;

  /** The numbers of the name, the declaration and the type. */
  int name;

  int declaration;
  int type;

  /** The number of the {@link Step} at which the content model stands. */
  int step;

  int textMode;
  long location;
  long errorsBefore;
  final ChildLog children = new ChildLog();

  private int flags;
  private int serial;
  private @Nullable PathNode path;
  private @Nullable Repair repair;

  void open(Name name, long location) {
    state = 0;
    flags = 0;
    this.name = name.id;
    this.location = location;
    children.clear();
  }

  /** Lets go of what the last element has left. */
  void release() {
    children.clear();
    if (path != null || repair != null) {
      path = null;
      repair = null;
    }
  }

  /** Has the end tag take the general path. */
  void endInFull() {
    flags |= ENDS_IN_FULL;
  }

  boolean endsInFull() {
    return (flags & ENDS_IN_FULL) != 0;
  }

  /** Keeps children from going straight to the content model. */
  void screenChildren() {
    flags |= SCREENS_CHILDREN | ENDS_IN_FULL;
    step = Step.NOWHERE;
  }

  boolean screensChildren() {
    return (flags & SCREENS_CHILDREN) != 0;
  }

  /**
   * Takes the element out of validation: by a wildcard, or as lost to an error that is reported.
   */
  void skip(boolean lost) {
    flags |= lost ? SKIPPED | LOST : SKIPPED;
    type = SchemaTables.ANY_TYPE;
    screenChildren();
  }

  boolean isSkipped() {
    return (flags & SKIPPED) != 0;
  }

  boolean isLost() {
    return (flags & LOST) != 0;
  }

  /** Notes that the element is neither declared nor typed, and so is assessed laxly. */
  void leaveUntyped() {
    flags |= UNTYPED;
  }

  boolean isTyped() {
    return (flags & (SKIPPED | UNTYPED)) == 0;
  }

  void makeNil() {
    flags |= NIL;
    screenChildren();
  }

  boolean isNil() {
    return (flags & NIL) != 0;
  }

  /** Notes an error about content that may not be there. The rest would only repeat it. */
  void spoil() {
    flags |= SPOILED;
    textMode = ElementText.IGNORE;
    screenChildren();
  }

  boolean isSpoiled() {
    return (flags & SPOILED) != 0;
  }

  /** Whether the children and the text are to be checked against the type at the end tag. */
  boolean hasContentToCheck() {
    return (flags & (SKIPPED | NIL | SPOILED)) == 0;
  }

  /** Notes that assertions follow this element. */
  void markRecorded() {
    flags |= RECORDED;
  }

  boolean isRecorded() {
    return (flags & RECORDED) != 0;
  }

  void markDefaulted() {
    flags |= DEFAULTED;
  }

  boolean isDefaulted() {
    return (flags & DEFAULTED) != 0;
  }

  /** Notes that the element has a simple value that is valid. */
  void markValue() {
    flags |= HAS_VALUE;
  }

  boolean hasValue() {
    return (flags & HAS_VALUE) != 0;
  }

  /** The element's serial number, which is the one offered if it has none yet. */
  int serial(int offered) {
    serial = (flags & HAS_SERIAL) != 0 ? serial : offered;
    flags |= HAS_SERIAL;
    return serial;
  }

  @Nullable PathNode path() {
    return (flags & HAS_PATH) != 0 ? path : null;
  }

  void setPath(PathNode path) {
    this.path = path;
    flags |= HAS_PATH;
  }

  @Nullable Repair repair() {
    return (flags & HAS_REPAIR) != 0 ? repair : null;
  }

  void setRepair(Repair repair) {
    this.repair = repair;
    flags |= HAS_REPAIR;
    screenChildren();
  }
}
