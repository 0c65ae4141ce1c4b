package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.source.AbsentDocumentException;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.syntax.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;

/**
 * The documents that were named but not read. That one is absent is no error (Part 1, 4.2.3 and
 * 4.2.6); it becomes one when a component is missing too, and is then reported once, as the cause.
 */
public final class MissingDocuments {
  /** Importing these gives access to built-in components, and needs no document. */
  private static final Set<String> BUILT_IN =
      Set.of(XMLConstants.W3C_XML_SCHEMA_NS_URI, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

  private record FailedImport(String namespace, XmlElement reference, IOException reason) {}

  private final Map<String, Map<XmlElement, IOException>> unread = new LinkedHashMap<>();
  private final List<FailedImport> failedImports = new ArrayList<>();
  private final Set<String> explained = new HashSet<>();
  private final Diagnostics diagnostics;

  MissingDocuments(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Notes that the document which {@code reference} names is not there. */
  void add(String namespace, XmlElement reference, IOException reason) {
    if (SchemaReader.locationOf(reference) != null || !BUILT_IN.contains(namespace)) {
      unread.computeIfAbsent(namespace, unused -> new LinkedHashMap<>()).put(reference, reason);
    }
  }

  /** Reports a document that the schema cannot do without, or that is there but was not read. */
  void fail(
      String namespace,
      XmlElement reference,
      String code,
      IOException reason,
      Diagnostic.Note... notes) {
    AbsentDocumentException.noteRemedy(reason, diagnostics);
    diagnostics.error(place(reference), code, message(reference, reason), notes);
    explained.add(namespace);
  }

  /** Notes an import that failed, which is an error unless another document has its namespace. */
  void addFailedImport(String namespace, XmlElement reference, IOException reason) {
    failedImports.add(new FailedImport(namespace, reference, reason));
  }

  /** Call this once all documents are read, with the namespaces that they are for. */
  void settle(Set<String> found) {
    for (String namespace : found) {
      // An import without a location only asks that the namespace be there.
      unread
          .getOrDefault(namespace, new HashMap<>())
          .keySet()
          .removeIf(reference -> SchemaReader.locationOf(reference) == null);
    }
    for (FailedImport failed : failedImports) {
      if (found.contains(failed.namespace())) {
        add(failed.namespace(), failed.reference(), failed.reason());
      } else {
        fail(failed.namespace(), failed.reference(), SchemaReader.UNREADABLE, failed.reason());
      }
    }
  }

  /** Whether an error has been reported which explains any missing component of a namespace. */
  public boolean hasFailed(String namespace) {
    return explained.contains(namespace);
  }

  /** Notes that an error has been reported which explains any missing component of a namespace. */
  void addExplained(String namespace) {
    explained.add(namespace);
  }

  /**
   * Whether a missing document accounts for a missing component. If so, there is now an error.
   *
   * @param use where and how the component is needed
   */
  public boolean explain(String namespace, Diagnostic.Note use) {
    Map<XmlElement, IOException> references = unread.remove(namespace);
    if (references != null) {
      references.forEach(
          (reference, reason) -> fail(namespace, reference, "src-resolve", reason, use));
    }
    return explained.contains(namespace);
  }

  /** Warns of the documents whose absence did no visible harm. */
  public void warnOfRest() {
    for (Map<XmlElement, IOException> references : unread.values()) {
      references.forEach(
          (reference, reason) ->
              diagnostics.warning(
                  place(reference), SchemaReader.UNREADABLE, message(reference, reason)));
    }
  }

  private static Location place(XmlElement reference) {
    XmlAttribute location = SchemaReader.locationOf(reference);
    return location == null ? reference.location() : location.location();
  }

  private static String message(XmlElement reference, IOException reason) {
    XmlAttribute location = SchemaReader.locationOf(reference);
    String subject =
        location != null
            ? "read \"" + location.token() + "\""
            : "import " + Wording.namespace(reference.token("namespace", ""));
    return "cannot "
        + subject
        + ": "
        + Objects.requireNonNullElse(reason.getMessage(), reason.toString());
  }
}
