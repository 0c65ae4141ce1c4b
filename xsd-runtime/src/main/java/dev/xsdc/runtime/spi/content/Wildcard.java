package dev.xsdc.runtime.spi.content;

import java.util.Arrays;
import java.util.List;

/** An element or attribute wildcard (cvc-wildcard). */
public final class Wildcard extends NameClass {
  private static final int[] NO_NAMES = new int[0];

  private final int processContents;
  private final boolean negated;
  private final String[] namespaces;
  private final int[] excludedNames;

  private Wildcard(int processContents, boolean negated, String[] namespaces, int[] excludedNames) {
    this.processContents = processContents;
    this.negated = negated;
    this.namespaces = namespaces;
    this.excludedNames = excludedNames;
  }

  /** Allows names in these namespaces. */
  public static Wildcard in(int processContents, String... namespaces) {
    return new Wildcard(processContents, false, namespaces, NO_NAMES);
  }

  /** Allows names in every namespace but these. */
  public static Wildcard notIn(int processContents, String... namespaces) {
    return new Wildcard(processContents, true, namespaces, NO_NAMES);
  }

  /** This wildcard without some names, given in ascending order. */
  public Wildcard except(String names) {
    return new Wildcard(processContents, negated, namespaces, Numbers.parse(names));
  }

  /** {@link ContentModel#SKIP}, {@link ContentModel#LAX} or {@link ContentModel#STRICT}. */
  public int processContents() {
    return processContents;
  }

  public boolean allows(int name, String namespace) {
    boolean listed = false;
    for (String candidate : namespaces) {
      listed |= candidate.equals(namespace);
    }
    return listed != negated && Arrays.binarySearch(excludedNames, name) < 0;
  }

  @Override
  public int match(int name, String namespace) {
    return allows(name, namespace) ? processContents : ContentModel.REJECT;
  }

  /** Whether {@link #namespaces} are the excluded ones. */
  public boolean negated() {
    return negated;
  }

  public boolean excludesNames() {
    return excludedNames.length > 0;
  }

  public List<String> namespaces() {
    return List.of(namespaces);
  }
}
