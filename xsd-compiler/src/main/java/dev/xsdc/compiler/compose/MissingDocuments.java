package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.SchemaReader;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.syntax.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The documents that were named but not read. That alone is no error (Part 1, 4.2.3 and 4.2.6); it
 * becomes one when a component is missing too, and is then reported once, as the cause.
 */
public final class MissingDocuments {
  private final Map<String, Map<XmlElement, String>> unread = new LinkedHashMap<>();
  private final Set<String> explained = new HashSet<>();
  private final Diagnostics diagnostics;

  MissingDocuments(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Notes that the document which {@code reference} names is not there. */
  void add(String namespace, XmlElement reference, String reason) {
    unread.computeIfAbsent(namespace, unused -> new LinkedHashMap<>()).put(reference, reason);
  }

  /** Notes that an error has been reported which explains any missing component of a namespace. */
  void addExplained(String namespace) {
    explained.add(namespace);
  }

  /** Forgets the imports without a location of a namespace that was found by other means. */
  void addFound(String namespace) {
    unread
        .getOrDefault(namespace, new HashMap<>())
        .keySet()
        .removeIf(reference -> !reference.has("schemaLocation"));
  }

  /**
   * Whether a missing document accounts for a missing component. If so, there is now an error.
   *
   * @param use where and how the component is needed
   */
  public boolean explain(String namespace, Diagnostic.Note use) {
    Map<XmlElement, String> references = unread.remove(namespace);
    if (references != null) {
      references.forEach(
          (reference, reason) -> {
            explained.add(namespace);
            diagnostics.error(
                reference.location("schemaLocation"),
                "src-resolve",
                message(reference, reason),
                use);
          });
    }
    return explained.contains(namespace);
  }

  /** Warns of the documents whose absence did no visible harm. */
  public void warnOfRest() {
    for (Map<XmlElement, String> references : unread.values()) {
      references.forEach(
          (reference, reason) -> {
            if (reference.has("schemaLocation")) {
              diagnostics.warning(
                  reference.location("schemaLocation"),
                  SchemaReader.UNREADABLE,
                  message(reference, reason));
            }
          });
    }
  }

  static String message(XmlElement reference, String reason) {
    return reference.has("schemaLocation")
        ? "cannot read \"" + reference.token("schemaLocation", "") + "\": " + reason
        : "cannot import " + Wording.namespace(reference.token("namespace", "")) + ": " + reason;
  }
}
