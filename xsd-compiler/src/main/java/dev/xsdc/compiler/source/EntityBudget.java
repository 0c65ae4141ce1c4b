package dev.xsdc.compiler.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out from their declarations how far a document's entities will expand. Xerces bounds only
 * the number of expansions, and tells nobody of those inside attribute values.
 */
final class EntityBudget {
  /** How many characters the entities of one document may add to it. */
  static final long MAX_CHARACTERS = 10_000_000;

  /** How deep they may refer to each other. */
  static final int MAX_DEPTH = 100;

  /** As in SAX, the name of a parameter entity includes its percent sign. */
  private static final Pattern REFERENCE = Pattern.compile("(?:&|(?=%))(%?+[^#&%;<\\s]++);");

  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "apos", "quot");

  private record Expansion(long characters, int depth) {
    static final Expansion NONE = new Expansion(0, 0);
  }

  private final Map<String, Long> uses = new HashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Expansion> expansions = new HashMap<>();
  private long total;
  private boolean tooDeep;

  EntityBudget(String document) {
    countUses(document);
  }

  /** Takes account of the references in a document or external entity. */
  void countUses(String text) {
    references(text).forEach(name -> uses.merge(name, 1L, Long::sum));
  }

  void declare(String name, String value) {
    values.putIfAbsent(name, value);
    count(name);
  }

  /** Counts again, now that references to entities declared later have a size. */
  void recount() {
    expansions.clear();
    total = 0;
    values.keySet().forEach(this::count);
  }

  boolean isExceeded() {
    return total > MAX_CHARACTERS || tooDeep;
  }

  /** The first general entity that a tag refers to and no DTD read declares; or null. */
  @Nullable String firstUndeclared(String tag) {
    return references(tag).stream()
        .filter(
            name ->
                !name.startsWith("%") && !PREDEFINED.contains(name) && !values.containsKey(name))
        .findFirst()
        .orElse(null);
  }

  private void count(String name) {
    total += expansion(name, 0).characters() * uses.getOrDefault(name, 0L);
  }

  private Expansion expansion(String name, int level) {
    String value = values.get(name);
    if (value == null || level > MAX_DEPTH) {
      return Expansion.NONE;
    }
    // This stands in during the count, and ends a recursion that the parser will report.
    Expansion known = expansions.putIfAbsent(name, Expansion.NONE);
    if (known != null) {
      return known;
    }
    long characters = value.length();
    int depth = 1;
    for (String reference : references(value)) {
      Expansion inner = expansion(reference, level + 1);
      characters = Math.min(characters + inner.characters(), MAX_CHARACTERS + 1);
      depth = Math.max(depth, inner.depth() + 1);
    }
    tooDeep |= depth > MAX_DEPTH;
    Expansion whole = new Expansion(characters, depth);
    expansions.put(name, whole);
    return whole;
  }

  private static List<String> references(String text) {
    return REFERENCE.matcher(text).results().map(reference -> reference.group(1)).toList();
  }
}
