package dev.xsdc.compiler.options;

import java.net.URI;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * What a compilation depends on, besides the schema documents.
 *
 * @param catalogs OASIS catalogs, as {@code file:} or {@code jar:} URIs
 * @param roots the allowed document elements; empty allows every global element
 * @param limits the limits that differ from their defaults
 */
public record CompilerOptions(
    XsdVersion version,
    boolean lenient,
    List<URI> catalogs,
    List<QName> roots,
    Map<SchemaLimit, Integer> limits) {
  public CompilerOptions {
    catalogs = List.copyOf(catalogs);
    roots = List.copyOf(roots);
    limits = Map.copyOf(limits);
  }

  /** Strict, with no catalog and the default limits. */
  public static CompilerOptions of(XsdVersion version) {
    return new CompilerOptions(version, false, List.of(), List.of(), Map.of());
  }

  public CompilerOptions withVersion(XsdVersion version) {
    return new CompilerOptions(version, lenient, catalogs, roots, limits);
  }

  public CompilerOptions withLenient(boolean lenient) {
    return new CompilerOptions(version, lenient, catalogs, roots, limits);
  }

  public CompilerOptions withCatalogs(List<URI> catalogs) {
    return new CompilerOptions(version, lenient, catalogs, roots, limits);
  }

  public CompilerOptions withRoots(List<QName> roots) {
    return new CompilerOptions(version, lenient, catalogs, roots, limits);
  }

  public CompilerOptions withLimits(Map<SchemaLimit, Integer> limits) {
    return new CompilerOptions(version, lenient, catalogs, roots, limits);
  }

  public boolean xsd11() {
    return version != XsdVersion.V1_0;
  }

  public int limit(SchemaLimit limit) {
    return limits.getOrDefault(limit, limit.defaultValue());
  }
}
