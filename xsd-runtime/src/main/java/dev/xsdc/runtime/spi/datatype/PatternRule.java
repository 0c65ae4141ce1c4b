package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.regex.TextPattern;
import org.jspecify.annotations.Nullable;

/** The pattern facets of one step of derivation. */
public final class PatternRule extends FacetRule {
  private static final int LONGEST_SHOWN = 120;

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
    return Fault.of(
        "cvc-pattern-valid",
        "match the pattern " + Suggestions.quote(written, LONGEST_SHOWN),
        Fault.is(text),
        Suggestions.offer(text.length() > Suggestions.LONGEST_COMPARED ? null : repair(text)));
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
