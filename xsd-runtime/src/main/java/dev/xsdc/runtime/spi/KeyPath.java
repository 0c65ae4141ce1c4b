package dev.xsdc.runtime.spi;

/** One path of a selector or a field. */
public final class KeyPath {
  /** The step {@code *}. Below it, {@code ANY - 1 - n} is the n-th {@code prefix:*}. */
  public static final int ANY = -2;

  /** The attribute step of a path that has none. */
  public static final int NO_ATTRIBUTE = -1;

  /** Whether it starts with {@code .//}. */
  public final boolean descendants;

  /** The child steps: symbols, or wildcards. */
  public final int[] steps;

  public final int attribute;
  private final int last;
  private final String[] namespaces;

  KeyPath(boolean descendants, int[] steps, int attribute, String[] namespaces) {
    this.descendants = descendants;
    this.steps = steps;
    this.attribute = attribute;
    this.namespaces = namespaces;
    last = steps.length == 0 ? ANY : steps[steps.length - 1];
  }

  /** This path, ending in an attribute step. */
  public KeyPath attribute(int name) {
    return new KeyPath(descendants, steps, name, namespaces);
  }

  /** This path, with the namespaces that its wildcard steps refer to. */
  public KeyPath in(String... namespaces) {
    return new KeyPath(descendants, steps, attribute, namespaces);
  }

  boolean mayEndIn(int name) {
    return last < 0 || last == name;
  }

  /** Whether one of this path's steps takes a name. */
  public boolean takes(int step, int name, String namespace) {
    return step >= 0 ? step == name : step == ANY || namespaces[ANY - 1 - step].equals(namespace);
  }
}
