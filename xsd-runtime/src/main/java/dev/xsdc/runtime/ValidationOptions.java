package dev.xsdc.runtime;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How documents are read and when validation gives up. Instances are immutable.
 *
 * <pre>{@code
 * CompiledSchema schema = Invoice.schema().withOptions(
 *     ValidationOptions.defaults().withFailFast(true).withLimit(Limit.DEPTH, 100));
 * }</pre>
 */
public final class ValidationOptions implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ValidationOptions DEFAULTS =
      new ValidationOptions(XmlParser.AUTO, false, false, Map.of());

  private final XmlParser parser;
  private final boolean failFast;
  private final boolean refusesDoctype;

  /** Only the limits that differ from their defaults, so that the serial form outlives new ones. */
  private final HashMap<Limit, Integer> changedLimits;

  private final transient int[] limits;

  private ValidationOptions(
      XmlParser parser,
      boolean failFast,
      boolean refusesDoctype,
      Map<Limit, Integer> changedLimits) {
    this.parser = parser;
    this.failFast = failFast;
    this.refusesDoctype = refusesDoctype;
    this.changedLimits = new HashMap<>(changedLimits);
    Limit[] all = Limit.values();
    this.limits = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      limits[i] = changedLimits.getOrDefault(all[i], all[i].defaultValue());
    }
  }

  /** Returns the options of a schema that was given none. */
  public static ValidationOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the parser to use; {@link XmlParser#AUTO} by default. */
  public XmlParser parser() {
    return parser;
  }

  /** Returns whether validation stops at the first error; false by default. */
  public boolean isFailFast() {
    return failFast;
  }

  /** Returns whether a document may have a DOCTYPE; true by default. */
  public boolean isDoctypeAllowed() {
    return !refusesDoctype;
  }

  /** Returns the setting of a limit. */
  @SuppressWarnings("EnumOrdinal") // EnumMap would use reflection at start-up.
  public int limit(Limit limit) {
    return limits[limit.ordinal()];
  }

  /** Returns these options with another parser. */
  public ValidationOptions withParser(XmlParser parser) {
    return new ValidationOptions(
        Objects.requireNonNull(parser, "parser"), failFast, refusesDoctype, changedLimits);
  }

  /** Returns these options, changed to stop at the first error or to go on after it. */
  public ValidationOptions withFailFast(boolean failFast) {
    return new ValidationOptions(parser, failFast, refusesDoctype, changedLimits);
  }

  /**
   * Returns these options, changed to allow a DOCTYPE or to make it an error. This applies where
   * xsdc does the parsing.
   */
  public ValidationOptions withDoctypeAllowed(boolean allowed) {
    return new ValidationOptions(parser, failFast, !allowed, changedLimits);
  }

  /**
   * Returns these options with one limit changed. {@link Integer#MAX_VALUE} all but lifts it.
   *
   * @throws IllegalArgumentException if {@code value} is less than 1
   */
  public ValidationOptions withLimit(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(
          "the limit " + limit + " must be at least 1, but is " + value);
    }
    Map<Limit, Integer> changed = new HashMap<>(changedLimits);
    if (value == limit.defaultValue()) {
      changed.remove(limit);
    } else {
      changed.put(limit, value);
    }
    return new ValidationOptions(parser, failFast, refusesDoctype, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationOptions that
        && parser == that.parser
        && failFast == that.failFast
        && refusesDoctype == that.refusesDoctype
        && Arrays.equals(limits, that.limits);
  }

  @Override
  public int hashCode() {
    return Objects.hash(parser, failFast, refusesDoctype, Arrays.hashCode(limits));
  }

  @Override
  public String toString() {
    return "parser="
        + parser
        + ", failFast="
        + failFast
        + ", doctypeAllowed="
        + !refusesDoctype
        + ", "
        + new TreeMap<>(changedLimits);
  }

  private Object readResolve() {
    return new ValidationOptions(parser, failFast, refusesDoctype, changedLimits);
  }
}
