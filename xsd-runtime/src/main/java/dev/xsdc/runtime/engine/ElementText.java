package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.Arrays;

/** Collects the text of the innermost open element, and checks it as its type demands. */
final class ElementText {
  /** The modes: what to do with character data. */
  static final int WHITE_SPACE_ONLY = 0;

  static final int KEEP = 1;

  /** Any text is a valid value, so only its length matters. */
  static final int MEASURE = 2;

  static final int IGNORE = 3;
  static final int FORBIDDEN = 4;

  /**
   * Text that may not be there is gathered, so that the message is the same however it is split.
   */
  private static final int STRAY = 5;

  private static final int STRAY_LENGTH = 200;
  private static final int KEPT_LENGTH = 4096;
  private static final char[] SPACES = ("\n" + " ".repeat(100)).toCharArray();
  private static final char[] TABS = ("\n" + "\t".repeat(100)).toCharArray();

  private final Run run;
  private char[] buffer = new char[256];
  private int length;
  private int lengthLimit;
  int mode = IGNORE;

  ElementText(Run run) {
    this.run = run;
  }

  void begin() {
    mode = IGNORE;
    lengthLimit = run.options.limit(Limit.VALUE_LENGTH);
  }

  static int modeOf(TypeDefinition type) {
    return switch (type.content) {
      case TypeDefinition.SIMPLE -> type.takesAnyText ? MEASURE : KEEP;
      case TypeDefinition.ELEMENTS -> WHITE_SPACE_ONLY;
      case TypeDefinition.MIXED -> IGNORE;
      default -> FORBIDDEN;
    };
  }

  void open(Frame frame, int mode) {
    frame.textMode = mode;
    this.mode = mode;
    length = 0;
  }

  void add(char[] text, int start, int count) {
    if (mode == WHITE_SPACE_ONLY) {
      if (isIndentation(text, start, count)) {
        return;
      }
      for (int i = start; i < start + count; i++) {
        // XML 1.1 allows other control characters, as character references.
        if (text[i] != ' ' && !Whitespace.isSpace(text[i])) {
          addStray(text, i, start + count - i);
          return;
        }
      }
    } else if (mode <= MEASURE) {
      if (count > lengthLimit - length) {
        throw Limit.VALUE_LENGTH.exceeded(lengthLimit);
      }
      if (mode == KEEP) {
        if (count > buffer.length - length) {
          grow(length + count);
        }
        System.arraycopy(text, start, buffer, length, count);
      }
      length += count;
    } else if (mode >= FORBIDDEN && count > 0) {
      addStray(text, start, count);
    }
  }

  /** One vectorized comparison, where a loop would mispredict its end. */
  private static boolean isIndentation(char[] text, int start, int count) {
    return count > 0
        && count <= SPACES.length
        && Arrays.equals(
            text, start, start + count, text[start + count - 1] == ' ' ? SPACES : TABS, 0, count);
  }

  private void grow(int needed) {
    buffer = Arrays.copyOf(buffer, (int) Math.min(lengthLimit, needed + (needed + 1L) / 2));
  }

  private void addStray(char[] text, int start, int count) {
    if (mode != STRAY) {
      mode = STRAY;
      length = 0;
    }
    int kept = Math.min(count, STRAY_LENGTH - length);
    System.arraycopy(text, start, buffer, length, kept);
    length += kept;
  }

  /** A tag ends the current run of text. */
  void endRun() {
    if (mode == STRAY) {
      reject();
    }
  }

  private void reject() {
    Frame frame = run.open.top();
    String tag = run.open.name(frame).tag();
    String shown = new String(buffer, 0, length).strip();
    String found = shown.isEmpty() ? "white space" : "the text " + Suggestions.quote(shown);
    boolean forbidden = frame.textMode == FORBIDDEN;
    frame.textMode = IGNORE;
    mode = IGNORE;
    if (!forbidden) {
      String message = tag + " may contain only elements, but has " + found;
      run.reporter.report("cvc-complex-type.2.3", message, run.rule(frame));
      return;
    }
    frame.flags |= Frame.SPOILED;
    if (frame.is(Frame.NIL)) {
      String message = tag + " is nil and so must be empty, but has " + found;
      run.reporter.report("cvc-elt.3.2.1", message, run.rule(frame));
    } else {
      String message = tag + " must be empty, but has " + found;
      run.reporter.report("cvc-complex-type.2.1", message, run.rule(frame));
    }
  }

  /** Checks the kept text against a type, and reports it if it is not valid. */
  boolean check(Frame frame, SimpleType type) {
    if (type.accepts(buffer, 0, length, run.values)) {
      return true;
    }
    String text = toString();
    run.excuse(text);
    run.reporter.report(run.open.here(), type.diagnose(text, run.values), run.rule(frame));
    return false;
  }

  boolean isEmpty() {
    return length == 0;
  }

  /** The kept text. */
  @Override
  public String toString() {
    return mode == KEEP ? new String(buffer, 0, length) : "";
  }

  void release() {
    if (buffer.length > KEPT_LENGTH) {
      buffer = new char[256];
    }
  }
}
