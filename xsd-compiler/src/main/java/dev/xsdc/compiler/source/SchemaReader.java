package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, parses and filters schema documents and WSDL documents, each once. */
public final class SchemaReader {
  /** The code for a document that is not where it should be, or cannot be read. */
  public static final String UNREADABLE = "xsdc-unreadable";

  private final Sources sources;
  private final Diagnostics diagnostics;
  private final XmlParser parser;
  private final Locator locator;
  private final ImportedNamespaces imported;
  private final ConditionalInclusion conditions;
  private final Map<URI, Optional<XmlElement>> byAddress = new HashMap<>();
  private final Map<Sources.Content, Optional<XmlElement>> byContent = new HashMap<>();
  private final Map<XmlElement, XmlAttribute> exclusions = new HashMap<>();

  public SchemaReader(
      CompilerOptions options,
      SchemaResolver resolver,
      Sources sources,
      ImportedNamespaces imported,
      Diagnostics diagnostics) {
    this.imported = imported;
    int maxDepth = options.limit(SchemaLimit.NESTING);
    this.sources = sources;
    this.diagnostics = diagnostics;
    this.parser = new XmlParser(maxDepth);
    this.locator =
        new Locator(resolver, new Catalogs(options.catalogs(), sources, maxDepth, diagnostics));
    this.conditions =
        new ConditionalInclusion(
            new BigDecimal(options.xsd11() ? "1.1" : "1.0"), Set.of(), Set.of());
  }

  /** Tells which documents the user names, since others may refer to them before their turn. */
  public void expect(List<SchemaInput> inputs) {
    inputs.forEach(locator::expect);
  }

  /** The document element of a document that the user named; null after an error. */
  public @Nullable XmlElement read(SchemaInput input) {
    try {
      return parse(locator.root(input)).orElse(null);
    } catch (IOException e) {
      AbsentDocumentException.noteRemedy(e, diagnostics);
      diagnostics.error(
          new Location(input.name(), 0, 0),
          UNREADABLE,
          "cannot read the schema: " + e.getMessage());
      return null;
    }
  }

  /**
   * The document element of the document that an include, import, redefine or override names.
   *
   * @param namespace the expected target namespace; "" for none
   * @return null if the document is not XML, which has been reported
   * @throws AbsentDocumentException if there is no such document
   * @throws IOException if the document may not or cannot be read, with a phrase that says why
   */
  public @Nullable XmlElement read(XmlElement reference, String namespace) throws IOException {
    XmlAttribute location = locationOf(reference);
    try {
      SchemaInput located =
          locator.document(
              namespace.isEmpty() ? null : namespace,
              location == null ? null : location.token(),
              reference.source());
      XmlElement substitute =
          reference.is("import") ? imported.substitute(reference, located, diagnostics) : null;
      return substitute != null ? substitute : parse(located).orElse(null);
    } catch (IOException e) {
      boolean byNamespace = reference.localName().equals("import") && !namespace.isEmpty();
      SchemaInput mapped = byNamespace ? locator.mapped(namespace) : null;
      if (mapped == null) {
        throw e;
      }
      return parse(mapped).orElse(null);
    }
  }

  /** The attribute by which an element of XML Schema or WSDL names a document, if it has one. */
  public static @Nullable XmlAttribute locationOf(XmlElement reference) {
    return reference.attribute(reference.is(reference.localName()) ? "schemaLocation" : "location");
  }

  /** The first {@code vc:} attribute that took components out of a schema element; or null. */
  public @Nullable XmlAttribute exclusion(XmlElement schema) {
    return exclusions.get(schema);
  }

  /** A document that the user named, before conditional inclusion. */
  XmlElement readUnfiltered(SchemaInput input) throws IOException, SourceException {
    SourceText text = sources.read(locator.root(input));
    return parser.parse(text, new ExternalEntities(locator, sources, diagnostics));
  }

  private Optional<XmlElement> parse(SchemaInput input) throws IOException {
    Optional<XmlElement> document = input.hasContent() ? null : byAddress.get(input.uri());
    if (document == null) {
      try {
        SourceText text = sources.read(input);
        document =
            byContent.computeIfAbsent(
                new Sources.Content(text.uri(), text.text()), content -> parse(text, content));
      } catch (SourceException e) {
        e.reportTo(diagnostics);
        document = Optional.empty();
      }
      byAddress.putIfAbsent(input.uri(), document);
    }
    return document;
  }

  private Optional<XmlElement> parse(SourceText text, Sources.Content content) {
    try {
      ExternalEntities entities = new ExternalEntities(locator, sources, diagnostics);
      XmlElement root = sources.trees().remove(content);
      if (root == null) {
        root = parser.parse(text, entities);
      }
      boolean changed = false;
      for (XmlElement schema : Wsdl.isWsdl(root) ? Wsdl.schemas(root) : List.of(root)) {
        changed |= filter(schema);
      }
      if (!changed && !entities.hasSkipped()) {
        sources.trees().put(content, root);
      }
      imported.add(root);
      return Optional.of(root);
    } catch (SourceException e) {
      e.reportTo(diagnostics);
      return Optional.empty();
    }
  }

  /** Returns whether anything was removed. */
  private boolean filter(XmlElement schema) {
    List<XmlElement> topLevel = List.copyOf(schema.children());
    List<ConditionalInclusion.Removal> removals = conditions.apply(schema, diagnostics);
    if (removals.isEmpty()) {
      return false;
    }
    Set<XmlElement> holders = new HashSet<>(topLevel);
    holders.removeIf(child -> child.is("annotation") || child.is("import"));
    holders.add(schema);
    removals.stream()
        .filter(removal -> holders.contains(removal.element()))
        .findFirst()
        .ifPresent(removal -> exclusions.put(schema, removal.condition()));
    return true;
  }
}
