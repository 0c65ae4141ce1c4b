package dev.xsdc.runtime.spi;

import org.jspecify.annotations.Nullable;

/**
 * The part that all rows of {@link SchemaTables} share. A row collects the properties of one
 * component, which is then made from it.
 *
 * @param <R> the row's own class
 */
public abstract class Row<R extends Row<R>> {
  Rule rule = Rule.NONE;
  @Nullable ValueConstraint value;
  boolean isAbstract;
  boolean blocksExtension;
  boolean blocksRestriction;

  Row() {}

  abstract R self();

  public final R at(String file, int line) {
    rule = new Rule(file, line);
    return self();
  }

  public final R byDefault(String text, String... bindings) {
    value = new ValueConstraint(false, text, bindings);
    return self();
  }

  public final R fixed(String text, String... bindings) {
    value = new ValueConstraint(true, text, bindings);
    return self();
  }

  public final R isAbstract() {
    isAbstract = true;
    return self();
  }

  public final R blocksExtension() {
    blocksExtension = true;
    return self();
  }

  public final R blocksRestriction() {
    blocksRestriction = true;
    return self();
  }
}
