package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.datatype.FacetRule;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.datatype.ValueContext;

/** An assertion facet (cvc-assertions-valid). */
public final class ValueAssertion extends FacetRule {
  private final Assertions test;

  /** Takes a list of one assertion. */
  public ValueAssertion(Assertions test) {
    this.test = test;
  }

  @Override
  public boolean allows(SimpleValue value, ValueContext context) {
    return test.passes(0, null, value.items(), Context.of(context));
  }

  @Override
  public Fault fault(SimpleValue value, ValueContext context) {
    Clause clause = test.clause(0);
    String message = clause.explain(test, 0, null, value.items(), Context.of(context));
    return new Fault("cvc-assertions-valid", message, clause.rule.file(), clause.rule.line());
  }
}
