package dev.xsdc.runtime;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One mistake in a document. Instances are immutable. */
public final class ValidationError implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable String file;
  private final int line;
  private final int column;
  private final String path;
  private final String code;
  private final String message;
  private final @Nullable String schemaFile;
  private final int schemaLine;

  /** Each row is a key and its values. Null in an error that an earlier release has serialized. */
  private final String @Nullable [][] details;

  /** Creates an error. Each parameter is what the method of the same name returns. */
  public ValidationError(
      @Nullable String file,
      int line,
      int column,
      String path,
      String code,
      String message,
      @Nullable String schemaFile,
      int schemaLine) {
    this(file, line, column, path, code, message, schemaFile, schemaLine, null);
  }

  @SuppressWarnings("unused") // For Kryo, which then sets the fields.
  private ValidationError() {
    this(null, -1, -1, "", "", "", null, -1);
  }

  private ValidationError(
      @Nullable String file,
      int line,
      int column,
      String path,
      String code,
      String message,
      @Nullable String schemaFile,
      int schemaLine,
      String @Nullable [][] details) {
    this.details = details;
    this.file = file;
    this.line = line > 0 ? line : -1;
    this.column = column > 0 ? column : -1;
    this.path = Objects.requireNonNull(path, "path");
    this.code = Objects.requireNonNull(code, "code");
    this.message = Objects.requireNonNull(message, "message");
    this.schemaFile = schemaFile;
    this.schemaLine = schemaLine > 0 ? schemaLine : -1;
  }

  /** Returns the document's path or system identifier, or null if it was given without one. */
  public @Nullable String file() {
    return file;
  }

  /** Returns the line, from 1, or -1 if the source has no lines, as a DOM has none. */
  public int line() {
    return line;
  }

  /** Returns the column in {@code char}s, from 1, or -1 if the source has no lines. */
  public int column() {
    return column;
  }

  /** Returns an XPath to the node, such as {@code /order/line[3]/@sku}; {@code /} if none. */
  public String path() {
    return path;
  }

  /** Returns the specification's name for the rule, such as {@code cvc-complex-type.2.4}. */
  public String code() {
    return code;
  }

  /** Returns what is wrong, in English and on one line. The wording may change in any release. */
  public String message() {
    return message;
  }

  /**
   * Returns the parts of the message as data, so that an application can word or translate it. A
   * key is there only if it applies, and a later release may add keys. Names have the form <code>
   * {namespace}local</code>. A list has 100 items at most, each of 1,000 characters at most. The
   * details have no part in {@link #equals}.
   *
   * <table>
   *   <caption>Keys</caption>
   *   <tr><th>Key<th>Holds
   *   <tr><td>{@code name}<td>The element or attribute at the {@link #path}
   *   <tr><td>{@code value}<td>The text that is wrong; for a key, that of each field
   *   <tr><td>{@code facet}, {@code bound}<td>The facet that it breaks, and the facet's value
   *   <tr><td>{@code type}<td>The built-in type whose form it does not have
   *   <tr><td>{@code expected}<td>The names, or the enumerated or fixed values, that would do
   *   <tr><td>{@code constraint}<td>The name of the key, unique or keyref
   * </table>
   */
  public Map<String, List<String>> details() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (int i = 0; details != null && i < details.length; i++) {
      all.put(details[i][0], List.of(details[i]).subList(1, details[i].length));
    }
    return Collections.unmodifiableMap(all);
  }

  /** Returns this error with other {@link #details}. */
  public ValidationError withDetails(Map<String, List<String>> details) {
    List<String[]> rows = new ArrayList<>();
    for (Map.Entry<String, List<String>> detail : details.entrySet()) {
      List<String> row = new ArrayList<>(List.of(detail.getKey()));
      row.addAll(List.copyOf(detail.getValue()));
      rows.add(row.toArray(new String[0]));
    }
    return new ValidationError(
        file,
        line,
        column,
        path,
        code,
        message,
        schemaFile,
        schemaLine,
        rows.toArray(new String[0][]));
  }

  /** Returns the schema document that states the rule, or null if none does. */
  public @Nullable String schemaFile() {
    return schemaFile;
  }

  /** Returns the rule's line in {@link #schemaFile()}, or -1. */
  public int schemaLine() {
    return schemaLine;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationError that
        && Objects.equals(file, that.file)
        && line == that.line
        && column == that.column
        && path.equals(that.path)
        && code.equals(that.code)
        && message.equals(that.message)
        && Objects.equals(schemaFile, that.schemaFile)
        && schemaLine == that.schemaLine;
  }

  @Override
  public int hashCode() {
    return Objects.hash(file, line, column, path, code, message, schemaFile, schemaLine);
  }

  /**
   * Returns the error as javac would print it, so that editors link it. Control characters are
   * escaped, so a document cannot forge a line of a log or steer a terminal.
   *
   * <pre>
   * order.xml:14:7: error: &lt;quantity&gt; must be at least 1, but is "0" [cvc-minInclusive-valid]
   *   at /order/line[3]/quantity
   * </pre>
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    appendPrintable(text, file == null ? "<input>" : file);
    if (line > 0) {
      text.append(':').append(line);
      if (column > 0) {
        text.append(':').append(column);
      }
    }
    appendPrintable(text, ": error: " + message + " [" + code + "]");
    if (path.length() > 1) {
      appendPrintable(text.append("\n  at "), path);
    }
    return text.toString();
  }

  private static void appendPrintable(StringBuilder out, String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
  }
}
