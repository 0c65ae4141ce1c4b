package dev.xsdc.runtime.spi.regex;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Follows every path through a {@link Program} at once, in one pass over the text. */
final class NfaPattern extends TextPattern {
  private final Alphabet alphabet;
  private final Program program;

  /** The working memory of the last match. A thread that finds it taken makes its own. */
  private final AtomicReference<@Nullable Paths> idle = new AtomicReference<>();

  NfaPattern(Alphabet alphabet, Program program) {
    this.alphabet = alphabet;
    this.program = program;
  }

  @Override
  public boolean matches(char[] text, int start, int end) {
    Paths paths = idle.getAndSet(null);
    if (paths == null) {
      paths = new Paths();
    } else {
      paths.restart();
    }
    boolean matches = paths.read(text, start, end) == end && paths.accepts();
    idle.set(paths);
    return matches;
  }

  @Override
  public Run start() {
    return new Paths();
  }

  private final class Paths extends Run {
    private Threads now = new Threads(program);
    private Threads spare = new Threads(program);

    Paths() {
      restart();
    }

    void restart() {
      now.start();
      now.spread();
    }

    @Override
    int read(char[] text, int from, int to) {
      for (int i = from; i < to; ) {
        int codePoint = Character.codePointAt(text, i, to);
        Threads before = now;
        now = spare;
        spare = before;
        now.read(before, alphabet.classOf(codePoint));
        if (now.size() == 0) {
          return i;
        }
        now.spread();
        i += Character.charCount(codePoint);
      }
      return to;
    }

    @Override
    boolean accepts() {
      return now.accepts();
    }
  }
}
