package dev.xsdc.runtime.engine.message;

import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.spi.Rule;
import dev.xsdc.runtime.spi.datatype.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An error that is being put together: what is wrong, and where in the document and the schema. */
public final class Problem {
  private static final int LONGEST_DETAIL = 1000;
  private static final int MOST_DETAILS = 100;

  final PathNode place;
  final String code;
  final String message;
  final Rule rule;
  final Map<String, List<String>> details = new LinkedHashMap<>();

  public Problem(PathNode place, String code, String message, Rule rule) {
    this.place = place;
    this.code = code;
    this.message = message;
    this.rule = rule;
    with("name", place.name.toQName().toString());
  }

  /** A problem whose message begins with the node, and goes on with {@code predicate}. */
  public static Problem of(PathNode place, String code, String predicate, Rule rule) {
    return new Problem(place, code, place.subject() + predicate, rule);
  }

  /** A value that its type rejects. */
  public static Problem of(PathNode place, Fault fault, String value, Rule typeRule) {
    String file = fault.schemaFile();
    Rule rule = file == null ? typeRule : new Rule(file, fault.schemaLine());
    Problem problem = of(place, fault.code(), " " + fault.message(), rule).with("value", value);
    for (Map.Entry<String, List<String>> detail : fault.details().entrySet()) {
      problem.with(detail.getKey(), detail.getValue());
    }
    return problem;
  }

  /** Adds one of the {@link ValidationError#details}. */
  public Problem with(String key, String value) {
    return with(key, List.of(value));
  }

  /** Adds a detail with several values, each as its {@code toString} has it. */
  public Problem with(String key, Collection<?> values) {
    List<String> kept = new ArrayList<>();
    for (Iterator<?> all = values.iterator(); all.hasNext() && kept.size() < MOST_DETAILS; ) {
      String text = String.valueOf(all.next());
      boolean splitsPair =
          text.length() > LONGEST_DETAIL && Character.isLowSurrogate(text.charAt(LONGEST_DETAIL));
      kept.add(
          text.substring(
              0, Math.min(text.length(), splitsPair ? LONGEST_DETAIL - 1 : LONGEST_DETAIL)));
    }
    if (!kept.isEmpty()) {
      details.put(key, kept);
    }
    return this;
  }
}
