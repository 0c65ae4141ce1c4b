package dev.xsdc.conformance.xsd;

import dev.xsdc.compiler.options.XsdVersion;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The versions and features that xsdc claims, in the suite's words. */
record VersionTokens(Set<String> claimed) {
  static VersionTokens of(XsdVersion version) {
    // The suite knows two versions of Unicode, and ours agrees with the later one.
    Set<String> claimed = new HashSet<>(Set.of("XML-1.0", "XML-1.0-5e", "Unicode_6.0.0"));
    claimed.addAll(
        version == XsdVersion.V1_0
            ? Set.of("1.0", "1.0-2e")
            : Set.of("1.1", "full-xpath-in-CTA", "CTR-all-compile", "comments-and-PIs-excluded"));
    return new VersionTokens(claimed);
  }

  /** Whether a set, a group or a test with this {@code version} attribute is for us. */
  boolean includeAny(@Nullable String tokens) {
    return split(tokens).isEmpty() || split(tokens).stream().anyMatch(claimed::contains);
  }

  /** Whether an expected result with this {@code version} attribute is for us. */
  boolean includeAll(@Nullable String tokens) {
    return claimed.containsAll(split(tokens));
  }

  private static List<String> split(@Nullable String tokens) {
    return tokens == null || tokens.isBlank() ? List.of() : List.of(tokens.strip().split("\\s+"));
  }
}
