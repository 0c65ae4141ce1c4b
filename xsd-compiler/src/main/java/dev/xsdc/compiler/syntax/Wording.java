package dev.xsdc.compiler.syntax;

import dev.xsdc.runtime.wording.Suggestions;
import java.util.Collection;
import java.util.List;

/** Phrases that the messages about schema documents share. */
public final class Wording {
  /** Closes the message about a construct that XSD 1.0 does not have. */
  public static final String NEEDS_1_1 = " needs XSD 1.1";

  /** Closes the message about a construct that XSD 1.1 no longer allows. */
  public static final String NEEDS_1_0 = "; only XSD 1.0 allows this";

  public static final String NEEDS_1_1_CODE = "xsdc-needs-1.1";

  private Wording() {}

  public static String namespace(String namespace) {
    return namespace.isEmpty() ? "no namespace" : "the namespace \"" + namespace + "\"";
  }

  /** "a", "a or b", "a, b or c". */
  static String alternatives(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** A sentence that offers the candidate nearest in spelling; "" if none is near. */
  public static String didYouMean(String word, Collection<String> candidates) {
    String nearest = Suggestions.nearest(word, candidates);
    return nearest == null ? "" : ". Did you mean " + quote(nearest) + "?";
  }

  public static String quote(String value) {
    return Suggestions.quote(value);
  }
}
