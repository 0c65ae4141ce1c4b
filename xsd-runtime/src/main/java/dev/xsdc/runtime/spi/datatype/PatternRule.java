package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.regex.TextPattern;
import dev.xsdc.runtime.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** The pattern facets of one step of derivation. */
public final class PatternRule extends FacetRule {
  private static final int LONGEST_SHOWN = 120;

  /** In text as long as this, the eye needs to be shown where the fault is. */
  private static final int LONG_TEXT = 32;

  private static final int CONTEXT_LENGTH = 16;

  private final TextPattern pattern;
  private final String written;

  private PatternRule(TextPattern pattern, String written) {
    this.pattern = pattern;
    this.written = written;
  }

  public static FacetRule of(TextPattern pattern, String written) {
    return new PatternRule(pattern, written);
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    return matches(value.normalized());
  }

  private boolean matches(String text) {
    return pattern.matches(text.toCharArray(), 0, text.length());
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    String text = value.normalized();
    String hint =
        Suggestions.offer(text.length() > Suggestions.LONGEST_COMPARED ? null : repair(text));
    if (hint.isEmpty() && text.length() >= LONG_TEXT) {
      Progress progress = start();
      progress.feed(text.toCharArray(), text.length());
      hint = progress.place;
    }
    return fault(text, hint);
  }

  private Fault fault(String text, String hint) {
    return Fault.of(
            "cvc-pattern-valid",
            "match the pattern " + Suggestions.quote(written, LONGEST_SHOWN),
            Fault.is(text),
            hint)
        .ofFacet("pattern", written);
  }

  Progress start() {
    return new Progress();
  }

  /** A match of text that comes in pieces, which notes the place where it fails. */
  final class Progress {
    private final TextPattern.Run run = pattern.start();
    private long chars;
    private long codePoints;
    private String place = "It ends too soon";

    void feed(char[] text, int length) {
      if (run.failedAt() >= 0) {
        return;
      }
      run.feed(text, 0, length);
      int end = run.failedAt() < 0 ? length : (int) (run.failedAt() - chars);
      chars += length;
      codePoints += Character.codePointCount(text, 0, end);
      if (end < length) {
        int from = Math.max(0, end - CONTEXT_LENGTH);
        from += Character.isLowSurrogate(text[from]) && from < end ? 1 : 0;
        String before =
            from == end ? "" : ", after " + Suggestions.quote(new String(text, from, end - from));
        place =
            "It fails at character "
                + (codePoints + 1)
                + ", "
                + Suggestions.quote(Character.toString(Character.codePointAt(text, end, length)))
                + before;
      }
    }

    @Nullable Fault fault(String shown) {
      return run.matched() ? null : PatternRule.this.fault(shown, place);
    }
  }

  /** The text with other spacing or case, if that makes it match. */
  private @Nullable String repair(String text) {
    for (String candidate : Suggestions.variants(text)) {
      if (!candidate.isEmpty() && matches(candidate)) {
        return candidate;
      }
    }
    return null;
  }
}
