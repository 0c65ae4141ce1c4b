package dev.xsdc.runtime.spi;

import org.jspecify.annotations.Nullable;

/** An attribute use with its declaration, or a global attribute declaration. */
public final class AttributeUse {
  /** The symbol of the name. */
  public final int name;

  public final TypeDefinition type;
  public final boolean required;
  public final boolean inheritable;
  public final boolean global;
  public final @Nullable ValueConstraint value;
  public final Rule rule;

  AttributeUse(Builder row, SchemaTables tables) {
    name = row.name;
    type = tables.type(row.type);
    required = row.required;
    inheritable = row.inheritable;
    global = row.global;
    value = row.value;
    rule = row.rule;
  }

  /** A row of the table of attributes. */
  public static final class Builder extends Row<Builder> {
    private final int name;
    private final int type;
    private boolean required;
    private boolean inheritable;
    private boolean global;

    Builder(int name, int type) {
      this.name = name;
      this.type = type;
    }

    @Override
    Builder self() {
      return this;
    }

    public Builder required() {
      required = true;
      return this;
    }

    public Builder inheritable() {
      inheritable = true;
      return this;
    }

    public Builder global() {
      global = true;
      return this;
    }
  }
}
