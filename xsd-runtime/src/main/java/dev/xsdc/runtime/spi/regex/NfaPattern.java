package dev.xsdc.runtime.spi.regex;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Follows every path through a {@link Program} at once, in one pass over the text. */
final class NfaPattern extends TextPattern {
  private final Alphabet alphabet;
  private final Program program;

  /** The working memory of the last match. A thread that finds it taken makes its own. */
  private final AtomicReference<Threads @Nullable []> idle = new AtomicReference<>();

  NfaPattern(Alphabet alphabet, Program program) {
    this.alphabet = alphabet;
    this.program = program;
  }

  @Override
  public boolean matches(char[] text, int start, int end) {
    Threads[] pair = idle.getAndSet(null);
    if (pair == null) {
      pair = new Threads[] {new Threads(program), new Threads(program)};
    }
    Threads now = pair[0];
    now.start();
    now.spread();
    for (int i = start; i < end && now.size() > 0; ) {
      int codePoint = Character.codePointAt(text, i, end);
      i += Character.charCount(codePoint);
      Threads before = now;
      now = before == pair[0] ? pair[1] : pair[0];
      now.read(before, alphabet.classOf(codePoint));
      now.spread();
    }
    boolean matches = now.accepts();
    idle.set(pair);
    return matches;
  }
}
