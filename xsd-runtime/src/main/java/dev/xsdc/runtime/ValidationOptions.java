package dev.xsdc.runtime;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;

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
      new ValidationOptions(XmlParser.AUTO, false, false, Map.of(), null);

  private final XmlParser parser;
  private final boolean failFast;
  private final boolean refusesDoctype;

  /** Only the limits that differ from their defaults, so that the serial form outlives new ones. */
  private final HashMap<Limit, Integer> changedLimits;

  @SuppressWarnings("serial") // Options can be serialized if their resolver can.
  private final @Nullable EntityResolver entityResolver;

  /** All the limits. Not transient, since Kryo calls no method after it has copied the fields. */
  private final int[] limits;

  @SuppressWarnings("unused") // For Kryo, which then sets the fields.
  private ValidationOptions() {
    this(XmlParser.AUTO, false, false, Map.of(), null);
  }

  private ValidationOptions(
      XmlParser parser,
      boolean failFast,
      boolean refusesDoctype,
      Map<Limit, Integer> changedLimits,
      @Nullable EntityResolver entityResolver) {
    this.entityResolver = entityResolver;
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

  /** Returns what supplies external DTDs and entities; null by default, so that none is read. */
  public @Nullable EntityResolver entityResolver() {
    return entityResolver;
  }

  /** Returns the setting of a limit. */
  @SuppressWarnings("EnumOrdinal") // EnumMap would use reflection at start-up.
  public int limit(Limit limit) {
    return limits[limit.ordinal()];
  }

  /** Returns these options with another parser. */
  public ValidationOptions withParser(XmlParser parser) {
    return new ValidationOptions(
        Objects.requireNonNull(parser, "parser"),
        failFast,
        refusesDoctype,
        changedLimits,
        entityResolver);
  }

  /** Returns these options, changed to stop at the first error or to go on after it. */
  public ValidationOptions withFailFast(boolean failFast) {
    return new ValidationOptions(parser, failFast, refusesDoctype, changedLimits, entityResolver);
  }

  /**
   * Returns these options, changed to allow a DOCTYPE or to make it an error. This applies where
   * xsdc does the parsing.
   */
  public ValidationOptions withDoctypeAllowed(boolean allowed) {
    return new ValidationOptions(parser, failFast, !allowed, changedLimits, entityResolver);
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
    return new ValidationOptions(parser, failFast, refusesDoctype, changed, entityResolver);
  }

  /**
   * Returns these options with a resolver for the external DTD and the external entities that a
   * document names, or with none. This applies where xsdc does the parsing, which it then does with
   * its own scanner, whatever {@link #parser} says.
   *
   * <p>The resolver gets an absolute system identifier, unless it is an {@link
   * org.xml.sax.ext.EntityResolver2}. If it returns null, the text is not read. If it returns only
   * an address, that must be a local file. Streams that it returns are closed. All threads that use
   * the schema call it.
   */
  public ValidationOptions withEntityResolver(@Nullable EntityResolver resolver) {
    return new ValidationOptions(parser, failFast, refusesDoctype, changedLimits, resolver);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationOptions that
        && parser == that.parser
        && failFast == that.failFast
        && refusesDoctype == that.refusesDoctype
        && Objects.equals(entityResolver, that.entityResolver)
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
    return new ValidationOptions(parser, failFast, refusesDoctype, changedLimits, entityResolver);
  }
}
