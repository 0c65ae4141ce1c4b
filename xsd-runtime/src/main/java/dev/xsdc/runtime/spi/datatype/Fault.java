package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.wording.Suggestions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Why a value is not valid. */
public final class Fault {
  private static final int DEMANDS_SHOWN = 6;

  private final String code;
  private final String message;
  private final @Nullable String schemaFile;
  private final int schemaLine;

  /** What the value could do to be valid, and a suggestion or "": a union puts these together. */
  final List<String> demands;

  final String hint;

  private final Map<String, List<String>> details = new LinkedHashMap<>();

  public Fault(String code, String message, @Nullable String schemaFile, int schemaLine) {
    this(code, message, schemaFile, schemaLine, List.of(), "");
  }

  private Fault(
      String code,
      String message,
      @Nullable String schemaFile,
      int schemaLine,
      List<String> demands,
      String hint) {
    this.code = code;
    this.message = message;
    this.schemaFile = schemaFile;
    this.schemaLine = schemaLine;
    this.demands = demands;
    this.hint = hint;
  }

  /** The fault "must {@code demand}, but {@code finding}", with a sentence after it or "". */
  static Fault of(String code, String demand, String finding, String hint) {
    return of(code, List.of(demand), finding, hint);
  }

  /** The same where any one of several demands would do. */
  static Fault of(String code, List<String> demands, String finding, String hint) {
    String message =
        "must " + either(demands) + ", but " + finding + (hint.isEmpty() ? "" : ". " + hint);
    return new Fault(code, message, null, 0, demands, hint);
  }

  private static String either(List<String> demands) {
    int shown = demands.size() <= DEMANDS_SHOWN + 1 ? demands.size() : DEMANDS_SHOWN;
    String more =
        shown < demands.size() ? ", or fit one of " + (demands.size() - shown) + " more types" : "";
    return String.join(", or ", demands.subList(0, shown)) + more;
  }

  /** The finding that the value is {@code text}. */
  static String is(String text) {
    return text.isEmpty() ? "is empty" : "is " + Suggestions.quote(text);
  }

  Fault at(@Nullable String schemaFile, int schemaLine) {
    return new Fault(code, message, schemaFile, schemaLine, demands, hint).with(details);
  }

  /** Adds to the details of a fault that has just been made. */
  Fault with(Map<String, List<String>> more) {
    details.putAll(more);
    return this;
  }

  /** Names the facet that is broken, and its bound. */
  Fault ofFacet(String facet, String bound) {
    return with(Map.of("facet", List.of(facet))).with(Map.of("bound", List.of(bound)));
  }

  /** The parts of the message, under the keys of {@code ValidationError.details()}. */
  public Map<String, List<String>> details() {
    return Collections.unmodifiableMap(details);
  }

  /** This fault of an item, as one of its list. */
  Fault inItem(int position) {
    List<String> ofList =
        demands.isEmpty() ? demands : List.of("be a list (each item must " + either(demands) + ")");
    return new Fault(code, "item " + position + " " + message, schemaFile, schemaLine, ofList, "")
        .with(details);
  }

  /** The name of the broken rule in the specification. */
  public String code() {
    return code;
  }

  /** What follows the name of the element or attribute, such as {@code must be at least 1, ...}. */
  public String message() {
    return message;
  }

  /** The file of the facet; null if the rule is that of the type as a whole. */
  public @Nullable String schemaFile() {
    return schemaFile;
  }

  /** The line of the facet, or 0. */
  public int schemaLine() {
    return schemaLine;
  }
}
