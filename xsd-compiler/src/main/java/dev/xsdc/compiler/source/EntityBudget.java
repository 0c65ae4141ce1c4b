package dev.xsdc.compiler.source;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out from their declarations how much text a document's entities will expand to. Xerces
 * bounds only the number of expansions, and tells nobody of those inside attribute values.
 */
final class EntityBudget {
  /** How many characters the entities of one document may add to it. */
  static final long MAX_CHARACTERS = 10_000_000;

  private static final Pattern REFERENCE = Pattern.compile("&([^#&;<\\s][^&;<\\s]*+);");
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "apos", "quot");

  private final Map<String, Long> uses = new HashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private long total;

  EntityBudget(String document) {
    countUses(document);
  }

  /** Takes account of the references in a document or external entity. */
  void countUses(String text) {
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      uses.merge(reference.group(1), 1L, Long::sum);
    }
  }

  void declare(String name, String value) {
    values.putIfAbsent(name, value);
    total += size(name) * uses.getOrDefault(name, 0L);
  }

  /** Counts again, now that references to entities declared later have a size. */
  void recount() {
    sizes.clear();
    total = 0;
    for (String name : values.keySet()) {
      total += size(name) * uses.getOrDefault(name, 0L);
    }
  }

  boolean isExceeded() {
    return total > MAX_CHARACTERS;
  }

  /** The first entity that {@code text} refers to and no DTD read declares; or null. */
  @Nullable String firstUndeclared(String text) {
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      String name = reference.group(1);
      if (!PREDEFINED.contains(name) && !values.containsKey(name)) {
        return name;
      }
    }
    return null;
  }

  private long size(String name) {
    String value = values.get(name);
    if (value == null) {
      return 0;
    }
    // The zero stands in during the count, and ends a recursion that the parser will report.
    Long known = sizes.putIfAbsent(name, 0L);
    if (known != null) {
      return known;
    }
    long size = value.length();
    for (Matcher reference = REFERENCE.matcher(value); reference.find(); ) {
      size = Math.min(size + size(reference.group(1)), MAX_CHARACTERS + 1);
    }
    sizes.put(name, size);
    return size;
  }
}
