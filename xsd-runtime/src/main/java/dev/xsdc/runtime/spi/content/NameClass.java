package dev.xsdc.runtime.spi.content;

/** A set of names that a content model tests as a whole. */
public abstract sealed class NameClass permits SubstitutionGroup, Wildcard {
  NameClass() {}

  /**
   * What {@link ContentModel#next} returns for an element of this name, or {@link
   * ContentModel#REJECT} if the name is not in the set.
   */
  public abstract int match(int name, String namespace);
}
