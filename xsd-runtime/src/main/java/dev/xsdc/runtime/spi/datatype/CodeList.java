package dev.xsdc.runtime.spi.datatype;

import dev.xsdc.runtime.spi.value.Whitespace;

/** A string or URI type whose valid texts are just those that it enumerates. */
public final class CodeList extends Restriction {
  private final Whitespace whitespace;
  private final StringSet values;
  private final String schemaFile;
  private final int schemaLine;

  private CodeList(SimpleType base, StringSet values, String schemaFile, int schemaLine) {
    super(base);
    whitespace = Whitespace.of(base.builtin());
    this.values = values;
    this.schemaFile = schemaFile;
    this.schemaLine = schemaLine;
  }

  /** A restriction of a built-in type to some of its values, with their place in the schema. */
  public static SimpleType of(
      SimpleType base, StringSet values, String schemaFile, int schemaLine) {
    return new CodeList(base, values, schemaFile, schemaLine);
  }

  @Override
  public boolean accepts(char[] text, int start, int end, ValueContext context) {
    return values.contains(text, start, end)
        || (whitespace != Whitespace.PRESERVE && acceptsNormalized(text, start, end, context));
  }

  private boolean acceptsNormalized(char[] text, int start, int end, ValueContext context) {
    if (whitespace == Whitespace.COLLAPSE) {
      start = Whitespace.skipLeading(text, start, end);
      end = Whitespace.skipTrailing(text, start, end);
    }
    return whitespace.keeps(text, start, end)
        ? values.contains(text, start, end)
        : acceptsCopy(whitespace, text, start, end, context);
  }

  @Override
  protected FacetRule[] listFacets() {
    return new FacetRule[] {EnumerationRule.of(values).at(schemaFile, schemaLine)};
  }
}
