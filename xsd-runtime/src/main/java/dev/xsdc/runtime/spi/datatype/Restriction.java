package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.wording.Suggestions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A built-in, list or union type with the facets of all the steps that restrict it. A generated
 * subclass overrides {@link #accepts} to check them on the character buffer.
 */
public abstract class Restriction extends SimpleType {
  private final SimpleType base;
  private final Whitespace whitespace;
  private volatile FacetRule @Nullable [] facets;

  /** For a type that treats whitespace as its base does. */
  protected Restriction(SimpleType base) {
    this(base, Whitespace.PRESERVE);
  }

  protected Restriction(SimpleType base, Whitespace whitespace) {
    this.base = base;
    this.whitespace = whitespace;
  }

  /** The facets, those that explain a fault best first. Called on first need. */
  protected abstract FacetRule[] listFacets();

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    return base.accepts(text, start, end, context) && acceptsValue(text, start, end, context);
  }

  /** Checks every facet on the value of text that the base accepts. This allocates. */
  protected final boolean acceptsValue(char[] text, int start, int end, ValueContext context) {
    return brokenFacet(value(new String(text, start, end - start), context), context) == null;
  }

  /** Whether a normalized copy is valid, for text whose inner spaces are not in normal form. */
  protected final boolean acceptsCopy(
      Whitespace normalization, char[] text, int start, int end, ValueContext context) {
    char[] copy = context.scratch(end - start);
    return accepts(copy, 0, normalization.normalize(text, start, end, copy), context);
  }

  private FacetRule[] facets() {
    FacetRule[] known = facets;
    if (known == null) {
      known = listFacets();
      facets = known;
    }
    return known;
  }

  private @Nullable FacetRule brokenFacet(SimpleValue value, ValueContext context) {
    for (FacetRule facet : facets()) {
      if (!facet.allows(value, context)) {
        return facet;
      }
    }
    return null;
  }

  @Override
  public final Fault diagnose(String text, ValueContext context) {
    if (!base.accepts(text, context)) {
      Fault fault = builtin().derivesFrom(Builtin.INTEGER) ? rangeFault(text, context) : null;
      return fault == null ? base.diagnose(text, context) : fault;
    }
    SimpleValue value = value(text, context);
    return Objects.requireNonNull(brokenFacet(value, context), "the text is valid")
        .locatedFault(value, context);
  }

  /** Outside the range of a built-in integer type, a narrower bound tells a reader more. */
  private @Nullable Fault rangeFault(String text, ValueContext context) {
    if (text.length() <= Suggestions.LONGEST_COMPARED
        && BuiltinType.INTEGER.accepts(text, context)) {
      SimpleValue value = BuiltinType.INTEGER.value(text, context);
      for (FacetRule facet : facets()) {
        if ((facet instanceof BoundRule || facet instanceof EnumerationRule)
            && !facet.allows(value, context)) {
          return facet.locatedFault(value, context);
        }
      }
    }
    return null;
  }

  @Override
  public final SimpleValue value(String text, ValueContext context) {
    return base.value(whitespace.normalize(text), context);
  }

  @Override
  public final String key(String text, ValueContext context) {
    return base.key(whitespace.normalize(text), context);
  }

  @Override
  public final void writeKey(char[] text, int start, int end, ValueContext context, KeyWriter out) {
    if (whitespace.isNormal(text, start, end)) {
      base.writeKey(text, start, end, context, out);
    } else {
      super.writeKey(text, start, end, context, out);
    }
  }

  @Override
  public final boolean isOwnKey(char[] text, int start, int end) {
    return whitespace.isNormal(text, start, end) && base.isOwnKey(text, start, end);
  }

  @Override
  public final @Nullable ValueStream stream() {
    return base instanceof BuiltinType builtin
        ? ValueStream.of(builtin, whitespace, facets())
        : null;
  }

  @Override
  public final Builtin builtin() {
    return base.builtin();
  }

  @Override
  final int memberCount() {
    return base.memberCount();
  }
}
