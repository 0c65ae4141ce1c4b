package dev.xsdc.runtime.spi.datatype;

import org.jspecify.annotations.Nullable;

/** Why a value is not valid. */
public final class Fault {
  private final String code;
  private final String message;
  private final @Nullable String schemaFile;
  private final int schemaLine;

  /** What the value must do, and a suggestion or "": the parts that a union puts together anew. */
  final @Nullable String demand;

  final String hint;

  public Fault(String code, String message, @Nullable String schemaFile, int schemaLine) {
    this(code, message, schemaFile, schemaLine, null, "");
  }

  private Fault(
      String code,
      String message,
      @Nullable String schemaFile,
      int schemaLine,
      @Nullable String demand,
      String hint) {
    this.code = code;
    this.message = message;
    this.schemaFile = schemaFile;
    this.schemaLine = schemaLine;
    this.demand = demand;
    this.hint = hint;
  }

  /** The fault "must {@code demand}, but {@code finding}", with a sentence after it or "". */
  static Fault of(String code, String demand, String finding, String hint) {
    String message = "must " + demand + ", but " + finding + (hint.isEmpty() ? "" : ". " + hint);
    return new Fault(code, message, null, 0, demand, hint);
  }

  /** The finding that the value is {@code text}. */
  static String is(String text) {
    return text.isEmpty() ? "is empty" : "is " + Suggestions.quote(text);
  }

  Fault at(@Nullable String schemaFile, int schemaLine) {
    return new Fault(code, message, schemaFile, schemaLine, demand, hint);
  }

  /** This fault of an item, as one of its list. */
  Fault inItem(int position) {
    String listDemand =
        demand == null
            ? null
            : "be a list whose items "
                + (demand.startsWith("be ") ? "are" + demand.substring(2) : demand);
    return new Fault(
        code, "item " + position + " " + message, schemaFile, schemaLine, listDemand, "");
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
