package dev.xsdc.compiler.xpath.library;

import dev.xsdc.runtime.spi.value.Builtin;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or the result of a function.
 *
 * @param type the atomic type if {@code kind} is ATOMIC, and otherwise null
 */
public record Slot(
    Kind kind, @Nullable Builtin type, boolean allowsNone, boolean allowsMany, Form form) {
  /** What the items are. */
  public enum Kind {
    ITEM,
    NODE,
    ATOMIC,
    NUMERIC,
    /** In a result: items of the first argument. The Java method is generic. */
    SAME
  }

  /** How the Java method takes or returns it. */
  public enum Form {
    /** A {@code List} of {@code Item}, {@code Node} or {@code AtomicValue}, by the kind. */
    LIST,
    /** An {@code Item}, {@code Node} or {@code AtomicValue}; null for the empty sequence. */
    ITEM,
    /** A {@code String}; null for the empty sequence. */
    STRING,
    /** A {@code String}; "" for the empty sequence. */
    STRING_OR_EMPTY,
    BOOLEAN,
    LONG,
    DOUBLE,
    /** A string that, with the flags or else "", is passed as {@code Regex.of(pattern, flags)}. */
    PATTERN,
    /** A string that goes into the pattern's {@code Regex}, and has no parameter of its own. */
    FLAGS,
    /** A string that the caller checks, and that has no parameter of its own. */
    COLLATION
  }

  /** Reads the notation of {@link FunctionLibrary}'s table. */
  static Slot parse(String notation) {
    char last = notation.charAt(notation.length() - 1);
    boolean marked = "?*+~".indexOf(last) >= 0;
    String name = marked ? notation.substring(0, notation.length() - 1) : notation;
    boolean none = marked && last != '+';
    boolean many = last == '*' || last == '+';
    Form general = many ? Form.LIST : Form.ITEM;
    return switch (name) {
      case "item", "node", "numeric", "same" ->
          new Slot(Kind.valueOf(name.toUpperCase(Locale.ROOT)), null, none, many, general);
      case "pattern", "flags", "collation" ->
          new Slot(
              Kind.ATOMIC,
              Builtin.STRING,
              false,
              false,
              Form.valueOf(name.toUpperCase(Locale.ROOT)));
      default -> {
        Builtin type = name.equals("atom") ? Builtin.ANY_ATOMIC_TYPE : Builtin.named(name);
        yield new Slot(
            Kind.ATOMIC, Objects.requireNonNull(type), none, many, form(notation, general));
      }
    };
  }

  private static Form form(String notation, Form general) {
    return switch (notation) {
      case "string", "string?" -> Form.STRING;
      case "string~" -> Form.STRING_OR_EMPTY;
      case "boolean" -> Form.BOOLEAN;
      case "integer" -> Form.LONG;
      case "double" -> Form.DOUBLE;
      default -> general;
    };
  }
}
