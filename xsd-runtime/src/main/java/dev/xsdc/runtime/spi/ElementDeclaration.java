package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.xpath.TypeTest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element declaration. */
public final class ElementDeclaration {
  /** The symbol of the name. */
  public final int name;

  public final TypeDefinition type;
  public final boolean global;
  public final boolean nillable;
  public final boolean isAbstract;
  public final boolean blocksExtension;
  public final boolean blocksRestriction;
  public final @Nullable ValueConstraint value;
  public final @Nullable KeyScope keys;
  public final List<Alternative> alternatives;
  public final Rule rule;

  /** Whether the type says everything: no value constraint, key, alternative or abstractness. */
  public final boolean plain;

  /** A row of the type table; the default row has no test. */
  public record Alternative(@Nullable TypeTest test, int type) {}

  ElementDeclaration(Builder row, boolean global, SchemaTables tables) {
    this.global = global;
    name = row.name;
    type = tables.type(row.type);
    nillable = row.nillable;
    isAbstract = row.isAbstract;
    blocksExtension = row.blocksExtension;
    blocksRestriction = row.blocksRestriction;
    value = row.value;
    keys = row.keys;
    alternatives = row.alternatives;
    rule = row.rule;
    plain = type.plain && !isAbstract && value == null && keys == null && alternatives.isEmpty();
  }

  /** A row of the table of elements. */
  public static final class Builder extends Row<Builder> {
    private final int name;
    private final int type;
    private final List<Alternative> alternatives = new ArrayList<>(0);
    private boolean nillable;
    private @Nullable KeyScope keys;

    Builder(int name, int type) {
      this.name = name;
      this.type = type;
    }

    @Override
    Builder self() {
      return this;
    }

    public Builder nillable() {
      nillable = true;
      return this;
    }

    /** The arguments are those of {@link KeyScope}. */
    public Builder keys(String selected, String referenced, int reach) {
      keys = new KeyScope(selected, referenced, reach);
      return this;
    }

    public Builder when(TypeTest test, int type) {
      alternatives.add(new Alternative(test, type));
      return this;
    }

    public Builder otherwise(int type) {
      alternatives.add(new Alternative(null, type));
      return this;
    }
  }
}
