package dev.xsdc.runtime.spi.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The state machine for the children of an element. It keeps its state in a {@link Cursor}. */
public abstract class ContentModel {
  /** The child is not allowed here. */
  public static final int REJECT = -1;

  /** The child matched a wildcard that skips it. */
  public static final int SKIP = -2;

  /** The child matched a lax wildcard. */
  public static final int LAX = -3;

  /** The child matched a strict wildcard. */
  public static final int STRICT = -4;

  /** The model of empty and simple content. */
  public static final ContentModel NO_CHILDREN =
      new ContentModel("") {
        @Override
        public int next(Cursor at, int name, String namespace) {
          return REJECT;
        }

        @Override
        public boolean canEnd(Cursor at) {
          return true;
        }
      };

  private final String names;
  final NameClass[] nameClasses;

  /** Takes every name that the model mentions, in schema order; only error messages read them. */
  protected ContentModel(String names, NameClass... nameClasses) {
    this.names = names;
    this.nameClasses = nameClasses;
  }

  /** A model with the names of {@code inner}, and one more wildcard. */
  ContentModel(ContentModel inner, Wildcard wildcard) {
    names = inner.names;
    nameClasses = Arrays.copyOf(inner.nameClasses, inner.nameClasses.length + 1);
    nameClasses[inner.nameClasses.length] = wildcard;
  }

  /**
   * Takes one child.
   *
   * @return the number of its declaration, {@link #SKIP}, {@link #LAX} or {@link #STRICT}; or
   *     {@link #REJECT}, with the cursor left where it was
   */
  public abstract int next(Cursor at, int name, String namespace);

  /** Whether the children so far are complete. */
  public abstract boolean canEnd(Cursor at);

  /** The names of all element particles and their substitutes. */
  public final Set<Integer> elementNames() {
    Set<Integer> all = new LinkedHashSet<>();
    for (int name : Numbers.parse(names)) {
      all.add(name);
    }
    for (NameClass nameClass : nameClasses) {
      if (nameClass instanceof SubstitutionGroup group) {
        for (int member : group.members()) {
          all.add(member);
        }
      }
    }
    return all;
  }

  public final List<Wildcard> wildcards() {
    List<Wildcard> wildcards = new ArrayList<>();
    for (NameClass nameClass : nameClasses) {
      if (nameClass instanceof Wildcard wildcard) {
        wildcards.add(wildcard);
      }
    }
    return wildcards;
  }
}
