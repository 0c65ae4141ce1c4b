package dev.xsdc.runtime.spi.datatype;

import org.jspecify.annotations.Nullable;

/** A constraining facet, as a test on values. */
public abstract class FacetRule {
  private @Nullable String schemaFile;
  private int schemaLine;

  protected FacetRule() {}

  public abstract boolean allows(SimpleValue value, ValueContext context);

  /** What is wrong with a value that this facet does not allow. */
  public abstract Fault fault(SimpleValue value, ValueContext context);

  /** Records where a new rule is written, for its faults. */
  public final FacetRule at(String schemaFile, int schemaLine) {
    this.schemaFile = schemaFile;
    this.schemaLine = schemaLine;
    return this;
  }

  final Fault locatedFault(SimpleValue value, ValueContext context) {
    return locate(fault(value, context));
  }

  final Fault locate(Fault fault) {
    return schemaFile == null ? fault : fault.at(schemaFile, schemaLine);
  }
}
