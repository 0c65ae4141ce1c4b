package dev.xsdc.compiler.report;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a document's line around an error, safe to print.
 *
 * @param caret the index in {@code text} of the error's column
 */
record Excerpt(String text, int caret) {
  private static final int REACH = 60;

  /** Reads the file once, in little memory however long its lines are. Empty if that fails. */
  static Map<Finding, Excerpt> read(Path file, List<Finding> findings) {
    Map<Finding, Excerpt> excerpts = new HashMap<>();
    List<Finding> placed = findings.stream().filter(finding -> finding.line() > 0).toList();
    // A pipe has been used up, and opening it again would block.
    if (placed.isEmpty() || !Files.isRegularFile(file)) {
      return excerpts;
    }
    try (Reader in = XmlFiles.open(file)) {
      Cursor cursor = new Cursor(in);
      for (Finding finding :
          placed.stream()
              .sorted(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column))
              .toList()) {
        cursor
            .excerpt(finding.line(), Math.max(1, finding.column()))
            .ifPresent(excerpt -> excerpts.put(finding, excerpt));
      }
      return excerpts;
    } catch (IOException e) {
      return Map.of();
    }
  }

  /** Moves forward through the text, and remembers the last stretch of the current line. */
  private static final class Cursor {
    private final Reader in;
    private final StringBuilder stretch = new StringBuilder();
    private int next;
    private int line = 1;
    private long forgotten;

    Cursor(Reader in) throws IOException {
      this.in = in;
      next = in.read();
    }

    Optional<Excerpt> excerpt(int wantedLine, int column) throws IOException {
      while (line < wantedLine && next >= 0) {
        advance();
      }
      while (!atLineEnd() && forgotten + stretch.length() < (long) column + REACH) {
        advance();
      }
      if (line != wantedLine || stretch.toString().isBlank()) {
        return Optional.empty();
      }
      int at = (int) Math.min(column - 1 - forgotten, stretch.length());
      int from = Math.max(0, at - REACH);
      String before =
          (from > 0 || forgotten > 0 ? "..." : "")
              + show(stretch.substring(from, at)).stripLeading();
      String after = show(stretch.substring(at)) + (atLineEnd() ? "" : "...");
      return Optional.of(new Excerpt(before + after, before.codePointCount(0, before.length())));
    }

    private static String show(String text) {
      return Escapes.visible(text.replace('\t', ' '));
    }

    private boolean atLineEnd() {
      return next < 0 || next == '\n' || next == '\r';
    }

    private void advance() throws IOException {
      int current = next;
      boolean lineEnds = atLineEnd();
      next = in.read();
      if (lineEnds) {
        if (current == '\r' && next == '\n') {
          next = in.read();
        }
        line++;
        forgotten = 0;
        stretch.setLength(0);
      } else if (stretch.append((char) current).length() > 6 * REACH) {
        stretch.delete(0, 3 * REACH);
        forgotten += 3 * REACH;
      }
    }
  }
}
