package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.engine.identity.RejectedValues;
import dev.xsdc.runtime.engine.message.PathNode;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.ValueStream;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the text of the innermost open element, and checks it as its type demands. */
final class ElementText {
  /** The modes, which say what to do with character data. In the first three, none is held. */
  static final int WHITE_SPACE_ONLY = 0;

  static final int IGNORE = 1;
  static final int FORBIDDEN = 2;

  /** Only its validity matters, so a long value may be checked as it streams past. */
  static final int CHECK = 3;

  /** The value is needed whole. */
  static final int KEEP = 4;

  /**
   * Text that may not be there is gathered, so that the message is the same however it is split.
   */
  static final int STRAY = 5;

  private static final int STREAM = 6;

  private static final int STRAY_LENGTH = 200;
  private static final int KEPT_LENGTH = 16_384;
  private static final int LONGEST_BEFORE_STREAMING = 1 << 18;

  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final RejectedValues rejected;
  private char[] buffer = new char[256];
  private int length;
  private int lengthLimit;
  private @Nullable ValueStream stream;

  /** At the end tag, the text: in the buffer, or where it came if it came in one piece. */
  private char[] chars = buffer;

  private int start;
  private int end;

  ElementText(OpenElements open, Reporter reporter, Values values, RejectedValues rejected) {
    this.open = open;
    this.reporter = reporter;
    this.values = values;
    this.rejected = rejected;
  }

  void begin(int lengthLimit) {
    this.lengthLimit = lengthLimit;
  }

  static int modeOf(TypeDefinition type) {
    return switch (type.content) {
      case TypeDefinition.SIMPLE -> type.takesAnyText ? IGNORE : CHECK;
      case TypeDefinition.ELEMENTS -> WHITE_SPACE_ONLY;
      case TypeDefinition.MIXED -> IGNORE;
      default -> FORBIDDEN;
    };
  }

  /** Whether a last piece of this length is all of the value, and may be checked where it lies. */
  boolean isWhole(int count) {
    return length == 0 && count <= lengthLimit;
  }

  void add(Frame frame, char[] text, int from, int to) {
    switch (frame.textMode) {
      case WHITE_SPACE_ONLY -> addStray(frame, text, Whitespace.skipLeading(text, from, to), to);
      case FORBIDDEN, STRAY -> addStray(frame, text, from, to);
      case CHECK, KEEP -> hold(frame, text, from, to);
      case STREAM -> requireNonNull(stream).feed(text, from, to);
      default -> {}
    }
  }

  private void hold(Frame frame, char[] text, int from, int to) {
    int count = to - from;
    if (frame.textMode == CHECK
        && count > Math.min(lengthLimit, LONGEST_BEFORE_STREAMING) - length) {
      stream = requireNonNull(open.type(frame).value).stream();
      frame.textMode = stream == null ? KEEP : STREAM;
      if (stream != null) {
        stream.feed(buffer, 0, length);
        stream.feed(text, from, to);
        length = 0;
        return;
      }
    }
    if (count > lengthLimit - length) {
      throw Limit.VALUE_LENGTH.exceeded(lengthLimit);
    } else if (count > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(lengthLimit, (length + count) * 3L / 2));
    }
    System.arraycopy(text, from, buffer, length, count);
    length += count;
  }

  private void addStray(Frame frame, char[] text, int from, int to) {
    if (from < to) {
      frame.textMode = STRAY;
      int kept = Math.min(to - from, STRAY_LENGTH - length);
      System.arraycopy(text, from, buffer, length, kept);
      length += kept;
    }
  }

  /** A tag ends the current run of text. */
  void endRun(Frame frame) {
    if (frame.textMode == STRAY) {
      rejectStray(frame);
    }
  }

  private void rejectStray(Frame frame) {
    String shown = new String(buffer, 0, length).strip();
    String found =
        ", but has " + (shown.isEmpty() ? "white space" : "the text " + Suggestions.quote(shown));
    length = 0;
    frame.textMode = IGNORE;
    PathNode place = open.here();
    Problem problem;
    if (frame.isNil()) {
      frame.spoil();
      problem =
          Problem.of(
              place, "cvc-elt.3.2.1", " is nil and so must be empty" + found, open.rule(frame));
    } else if (open.type(frame).content == TypeDefinition.EMPTY) {
      frame.spoil();
      problem =
          Problem.of(place, "cvc-complex-type.2.1", " must be empty" + found, open.rule(frame));
    } else {
      problem =
          Problem.of(
              place,
              "cvc-complex-type.2.3",
              " may contain only elements" + found,
              open.rule(frame));
    }
    reporter.report(problem.with("value", shown));
  }

  /** Takes the last piece. The text is then at hand until {@link #clear}. */
  @SuppressWarnings("ReferenceEquality") // Saves a write barrier.
  void finish(Frame frame, char[] text, int from, int to) {
    boolean inPlace = (frame.textMode == CHECK || frame.textMode == KEEP) && isWhole(to - from);
    if (!inPlace) {
      add(frame, text, from, to);
      endRun(frame);
    }
    char[] holder = inPlace ? text : buffer;
    if (chars != holder) {
      chars = holder;
    }
    start = inPlace ? from : 0;
    end = inPlace ? to : length;
  }

  /** Checks the text against a type, and reports it if it is not valid. */
  boolean check(Frame frame, SimpleType type) {
    Fault fault;
    String text;
    if (frame.textMode == STREAM) {
      fault = requireNonNull(stream).finish();
      text = stream.beginning();
    } else if (type.accepts(chars, start, end, values)) {
      return true;
    } else {
      text = toString();
      rejected.add(text);
      fault = type.diagnose(text, values);
    }
    if (fault != null) {
      reporter.report(Problem.of(open.here(), fault, text, open.rule(frame)));
    }
    return fault == null;
  }

  char[] chars() {
    return chars;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  @Override
  public String toString() {
    return new String(chars, start, end - start);
  }

  void clear() {
    length = start = end = 0;
  }

  void release() {
    clear();
    stream = null;
    if (buffer.length > KEPT_LENGTH) {
      buffer = new char[256];
    }
    chars = buffer;
  }
}
