package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first document of each namespace, which is the only one that the JDK reads. */
public final class ImportedNamespaces {
  private final boolean firstOnly;
  private final Map<String, XmlElement> firstDocuments = new HashMap<>();
  private boolean severalLocations;

  private ImportedNamespaces(boolean firstOnly) {
    this.firstOnly = firstOnly;
  }

  /** Has every location of a namespace read. */
  public static ImportedNamespaces fromAllLocations() {
    return new ImportedNamespaces(false);
  }

  /** Has the later locations of a namespace passed over, with a warning. */
  public static ImportedNamespaces fromFirstLocations() {
    return new ImportedNamespaces(true);
  }

  /** Whether an import has named another location for a namespace that had a document. */
  public boolean haveSeveralLocations() {
    return severalLocations;
  }

  void add(XmlElement document) {
    if (document.is("schema")) {
      firstDocuments.putIfAbsent(document.token("targetNamespace", ""), document);
    }
  }

  /** The document to take in place of the one that an import leads to; null to read that. */
  @Nullable XmlElement substitute(
      XmlElement reference, SchemaInput located, Diagnostics diagnostics) {
    XmlElement first = firstDocuments.get(reference.token("namespace", ""));
    if (first == null || first.source().uri().equals(located.uri())) {
      return null;
    }
    severalLocations = true;
    if (!firstOnly) {
      return null;
    }
    diagnostics.warning(
        reference.location("schemaLocation"),
        SchemaReader.UNREADABLE,
        located.name()
            + " is not read: the schema has errors unless each namespace is taken from its first location alone",
        new Diagnostic.Note(first.location(), "the first document of this namespace"));
    return first;
  }
}
