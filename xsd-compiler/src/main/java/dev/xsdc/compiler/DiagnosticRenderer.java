package dev.xsdc.compiler;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints a diagnostic with the line of the schema that it is about. */
final class DiagnosticRenderer {
  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 80;

  private final Function<Location, @Nullable CharSequence> lines;

  DiagnosticRenderer(Function<Location, @Nullable CharSequence> lines) {
    this.lines = lines;
  }

  String render(Diagnostic diagnostic) {
    StringBuilder out = new StringBuilder();
    append(out, diagnostic.toString(), diagnostic.location());
    for (Diagnostic.Note note : diagnostic.notes()) {
      append(out, note.location() + ": note: " + note.message(), note.location());
    }
    return out.toString();
  }

  private void append(StringBuilder out, String heading, Location location) {
    out.append(printable(heading)).append('\n');
    CharSequence line = lines.apply(location);
    if (line == null || line.isEmpty()) {
      return;
    }
    int caret = Math.max(0, Math.min(location.column() - 1, line.length()));
    int start = Math.max(0, caret - CONTEXT);
    int end = Math.min(line.length(), start + 2 * CONTEXT);
    String before =
        (start > 0 ? "..." : "") + printable(line.subSequence(start, caret)).stripLeading();
    String after = printable(line.subSequence(caret, end)) + (end < line.length() ? "..." : "");
    out.append("    ").append(before).append(after).append('\n');
    out.append("    ").append(" ".repeat(before.codePointCount(0, before.length()))).append("^\n");
  }

  /** Keeps schema text from steering a terminal, or from posing as a line of the report. */
  private static String printable(CharSequence text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints().map(DiagnosticRenderer::printable).forEach(safe::appendCodePoint);
    return safe.toString();
  }

  private static int printable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c == '\t' || c == '\n' || c == '\r' ? ' ' : 0xFFFD;
      case Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          0xFFFD;
      default -> c;
    };
  }
}
