package dev.xsdc.conformance.xpath;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What xsdc's XPath offers, in the terms of the suite's {@code dependency} elements. */
final class Dependencies {
  private static final Set<String> OFFERED =
      Set.of(
          "feature collection-stability",
          "feature infoset-dtd",
          "feature namespace-axis",
          "feature non_empty_sequence_collection",
          "feature schemaImport",
          "feature schemaValidation",
          "feature typedData",
          "unicode-normalization-form NFD",
          "unicode-normalization-form NFKC",
          "unicode-normalization-form NFKD",
          "xml-version 1.1",
          "xsd-version 1.1");

  private Dependencies() {}

  /** A case's own {@code spec} dependency stands in for that of its set. */
  static boolean admitXPath20(List<Markup> ofSet, List<Markup> ofCase) {
    return Stream.concat(ofCase.stream(), ofSet.stream())
        .filter(Dependencies::isSpec)
        .findFirst()
        .map(spec -> values(spec).anyMatch(Set.of("XP20", "XP20+")::contains))
        .orElse(true);
  }

  /** Why a case with these dependencies cannot run, if it cannot. */
  static Optional<String> unmet(List<Markup> dependencies) {
    for (Markup dependency : dependencies) {
      String type = dependency.get("type");
      boolean offered = values(dependency).anyMatch(value -> OFFERED.contains(type + " " + value));
      if (!isSpec(dependency) && offered == dependency.get("satisfied").equals("false")) {
        return Optional.of(
            (offered ? "needs the absence of " : "needs ") + type + " " + dependency.get("value"));
      }
    }
    return Optional.empty();
  }

  private static boolean isSpec(Markup dependency) {
    return dependency.get("type").equals("spec");
  }

  private static Stream<String> values(Markup dependency) {
    return Arrays.stream(dependency.get("value").split(" "));
  }
}
