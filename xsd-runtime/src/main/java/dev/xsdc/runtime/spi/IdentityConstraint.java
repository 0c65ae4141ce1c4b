package dev.xsdc.runtime.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unique, key or keyref. */
public final class IdentityConstraint {
  static final int UNIQUE = -1;
  static final int KEY = -2;

  public final int number;
  public final String name;

  /** Whether every field must have a value. */
  public final boolean isKey;

  /** For a keyref, the number of the key or unique; otherwise negative. */
  public final int referenced;

  final KeyPath[] selector;
  public final KeyPath[][] fields;
  public final List<String> fieldTexts;
  public final Rule rule;

  /** Whether all fields are attributes of the selected element, and so known at its start tag. */
  public final boolean ownAttributesOnly;

  /** If each field is just one named attribute of the selected element, their symbols. */
  public final int @Nullable [] fieldAttributes;

  /** The most steps in a field, or {@link KeyScope#ANY_DEPTH}. */
  public final int fieldReach;

  IdentityConstraint(int number, Builder row) {
    this.number = number;
    name = row.name;
    isKey = row.kind == KEY;
    referenced = row.kind;
    selector = row.selector.toArray(new KeyPath[0]);
    fields = row.fields.toArray(new KeyPath[0][]);
    fieldTexts = row.fieldTexts;
    rule = row.rule;
    boolean attributesOnly = true;
    int reach = 0;
    for (KeyPath[] field : fields) {
      for (KeyPath path : field) {
        attributesOnly &= path.attribute != KeyPath.NO_ATTRIBUTE;
        reach = Math.max(reach, path.descendants ? KeyScope.ANY_DEPTH : path.steps.length);
      }
    }
    fieldReach = reach;
    ownAttributesOnly = attributesOnly && reach == 0;
    fieldAttributes = ownAttributesOnly ? namedAttributes(fields) : null;
  }

  private static int @Nullable [] namedAttributes(KeyPath[][] fields) {
    int[] names = new int[fields.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = fields[i][0].attribute;
      if (fields[i].length > 1 || names[i] < 0) {
        return null;
      }
    }
    return names;
  }

  /** A row of the table of identity constraints. */
  public static final class Builder extends Row<Builder> {
    private final String name;
    private final int kind;
    private final List<KeyPath> selector = new ArrayList<>();
    private final List<KeyPath[]> fields = new ArrayList<>();
    private final List<String> fieldTexts = new ArrayList<>();

    Builder(String name, int kind) {
      this.name = name;
      this.kind = kind;
    }

    @Override
    Builder self() {
      return this;
    }

    public Builder select(KeyPath... paths) {
      Collections.addAll(selector, paths);
      return this;
    }

    public Builder field(String text, KeyPath... paths) {
      fieldTexts.add(text);
      fields.add(paths);
      return this;
    }

    /** Adds more paths to the last field. */
    public Builder or(KeyPath... paths) {
      KeyPath[] first = fields.remove(fields.size() - 1);
      KeyPath[] all = Arrays.copyOf(first, first.length + paths.length);
      System.arraycopy(paths, 0, all, first.length, paths.length);
      fields.add(all);
      return this;
    }
  }
}
