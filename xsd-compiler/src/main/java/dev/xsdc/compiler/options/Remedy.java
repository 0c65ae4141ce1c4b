package dev.xsdc.compiler.options;

import java.util.List;

/** The one setting that would make a refused schema work. Each tool words it in its own terms. */
public sealed interface Remedy {
  /** The schema compiles with the option {@code lenient}. */
  record Lenient() implements Remedy {}

  /** The schema compiles in another version than the stated one. */
  record Version(XsdVersion version) implements Remedy {}

  /**
   * Documents are missing that a catalog can supply.
   *
   * @param identifiers the web addresses to map, or the namespaces of imports that have no location
   */
  record CatalogEntries(List<String> identifiers) implements Remedy {
    public CatalogEntries {
      identifiers = List.copyOf(identifiers);
    }
  }

  /** The schema is larger than a limit allows. */
  record HigherLimit(SchemaLimit limit) implements Remedy {}
}
