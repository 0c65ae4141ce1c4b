package dev.xsdc.compatibility;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One part of the promise. */
interface Check {
  /** What worked with the release, and does not with this build. */
  List<String> breaks(Release release, Build today) throws IOException;

  /** The subjects on which today's facts differ from the released ones. */
  static List<String> differences(Map<String, String> released, Map<String, String> today) {
    return released.entrySet().stream()
        .filter(fact -> !fact.getValue().equals(today.get(fact.getKey())))
        .map(
            fact ->
                fact.getKey()
                    + " was "
                    + fact.getValue()
                    + ", and is "
                    + today.getOrDefault(fact.getKey(), "gone"))
        .toList();
  }

  static List<String> lost(Set<String> released, Set<String> today) {
    return released.stream()
        .filter(each -> !today.contains(each))
        .map(each -> each + " is gone")
        .sorted()
        .toList();
  }
}
