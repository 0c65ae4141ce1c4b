package dev.xsdc.runtime.spi;

/** A run of rows in one of the tables of a schema, and the words in which rows are written. */
public abstract class Rows {
  private static final String[] NO_NAMESPACES = new String[0];

  protected Rows() {}

  /** The row with this number. */
  public abstract Row<?> row(int number);

  protected static ElementDeclaration.Builder element(int name, int type) {
    return new ElementDeclaration.Builder(name, type);
  }

  protected static AttributeUse.Builder attribute(int name, int type) {
    return new AttributeUse.Builder(name, type);
  }

  protected static TypeDefinition.Builder simple(int base) {
    return new TypeDefinition.Builder(base, false);
  }

  protected static TypeDefinition.Builder restricts(int base) {
    return new TypeDefinition.Builder(base, true);
  }

  protected static TypeDefinition.Builder extension(int base) {
    return restricts(base).extension();
  }

  protected static IdentityConstraint.Builder unique(String name) {
    return new IdentityConstraint.Builder(name, IdentityConstraint.UNIQUE);
  }

  protected static IdentityConstraint.Builder key(String name) {
    return new IdentityConstraint.Builder(name, IdentityConstraint.KEY);
  }

  protected static IdentityConstraint.Builder keyref(String name, int referenced) {
    return new IdentityConstraint.Builder(name, referenced);
  }

  protected static KeyPath path(int... steps) {
    return new KeyPath(false, steps, KeyPath.NO_ATTRIBUTE, NO_NAMESPACES);
  }

  protected static KeyPath descendants(int... steps) {
    return new KeyPath(true, steps, KeyPath.NO_ATTRIBUTE, NO_NAMESPACES);
  }

  /** The steps of a path that is too long to spell out, separated by spaces. */
  protected static int[] steps(String text) {
    String[] words = text.split(" ", -1);
    int[] steps = new int[words.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Integer.parseInt(words[i]);
    }
    return steps;
  }
}
