package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Wildcard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes wildcards. The prefix t is the target namespace's, and o another's. */
final class Wildcards {
  private Wildcards() {}

  /**
   * A wildcard.
   *
   * @param mayCompete whether it may allow the names that the schema declares
   */
  static Wildcard random(Dice dice, boolean xsd11, boolean mayCompete) {
    Map<String, String> properties = new LinkedHashMap<>();
    List<String> prefixes;
    if (!mayCompete || dice.chance(30)) {
      properties.put("namespace", dice.pick("##other", "urn:o"));
      prefixes = List.of("o:");
    } else if (xsd11 && dice.chance(30)) {
      properties.put("notNamespace", "##local");
      prefixes = List.of("o:", "t:");
    } else if (dice.chance(40)) {
      properties.put("namespace", "##targetNamespace ##local");
      prefixes = List.of("t:", "");
    } else {
      prefixes = List.of("o:", "t:", "");
    }
    if (xsd11 && dice.chance(25)) {
      properties.put("notQName", dice.pick("##defined", prefixes.get(0) + "y"));
    }
    boolean canBeStrict = prefixes.contains("t:") && !properties.containsValue("##defined");
    properties.put("processContents", dice.pick("lax", "skip", canBeStrict ? "strict" : "lax"));
    return new Wildcard(properties, prefixes);
  }
}
