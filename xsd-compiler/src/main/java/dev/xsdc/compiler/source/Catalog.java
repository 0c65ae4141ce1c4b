package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The entries of one OASIS XML catalog file. */
final class Catalog {
  static final String CODE = "xsdc-catalog";

  private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  /** How an entry compares with an identifier, in order of precedence. */
  private enum Match {
    EXACT,
    REWRITE,
    SUFFIX,
    DELEGATE,
    NEXT
  }

  /** An element of the vocabulary, with the attributes that hold its key and its target. */
  private record Form(Match match, String key, String target) {}

  private record Entry(Match match, String key, URI target) {}

  /**
   * Catalogs in use map schema locations and namespaces with URI, system and public entries alike,
   * so every kind of entry is tried on every kind of identifier.
   */
  private static final Map<String, Form> FORMS =
      Map.ofEntries(
          Map.entry("uri", new Form(Match.EXACT, "name", "uri")),
          Map.entry("system", new Form(Match.EXACT, "systemId", "uri")),
          Map.entry("public", new Form(Match.EXACT, "publicId", "uri")),
          Map.entry("rewriteURI", new Form(Match.REWRITE, "uriStartString", "rewritePrefix")),
          Map.entry(
              "rewriteSystem", new Form(Match.REWRITE, "systemIdStartString", "rewritePrefix")),
          Map.entry("uriSuffix", new Form(Match.SUFFIX, "uriSuffix", "uri")),
          Map.entry("systemSuffix", new Form(Match.SUFFIX, "systemIdSuffix", "uri")),
          Map.entry("delegateURI", new Form(Match.DELEGATE, "uriStartString", "catalog")),
          Map.entry("delegateSystem", new Form(Match.DELEGATE, "systemIdStartString", "catalog")),
          Map.entry("delegatePublic", new Form(Match.DELEGATE, "publicIdStartString", "catalog")),
          Map.entry("nextCatalog", new Form(Match.NEXT, "catalog", "catalog")));

  private static final Set<String> CONTAINERS = Set.of("catalog", "group");

  private final List<Entry> entries = new ArrayList<>();

  /** A catalog that maps nothing. */
  Catalog() {}

  Catalog(XmlElement root, Diagnostics diagnostics) {
    if (root.namespace().equals(NAMESPACE) && root.localName().equals("catalog")) {
      add(root, root.source().uri(), diagnostics);
    } else {
      diagnostics.error(
          root.location(), CODE, "a catalog must be a <catalog> in the namespace " + NAMESPACE);
    }
    // The longest prefix or suffix wins; the sort is stable, so the first of equals does.
    entries.sort(
        Comparator.comparing(Entry::match)
            .thenComparing(entry -> entry.match() == Match.NEXT ? 0 : -entry.key().length()));
  }

  private void add(XmlElement element, URI inheritedBase, Diagnostics diagnostics) {
    try {
      XmlAttribute xmlBase = element.attribute(XMLConstants.XML_NS_URI, "base");
      URI base = xmlBase == null ? inheritedBase : Uris.join(inheritedBase, xmlBase.token());
      Form form = FORMS.get(element.localName());
      if (form == null && !CONTAINERS.contains(element.localName())) {
        diagnostics.warning(
            element.location(),
            CODE,
            element.tag() + " is no entry of XML Catalogs 1.1, and is ignored");
      } else if (form == null) {
        for (XmlElement child : element.children()) {
          if (child.namespace().equals(NAMESPACE)) {
            add(child, base, diagnostics);
          }
        }
      } else if (element.has(form.key()) && element.has(form.target())) {
        String key = normalize(PublicIds.unwrap(element.token(form.key(), "")));
        entries.add(
            new Entry(form.match(), key, Uris.join(base, element.token(form.target(), ""))));
      } else {
        String missing = element.has(form.key()) ? form.target() : form.key();
        diagnostics.error(
            element.location(), CODE, element.tag() + " needs the attribute " + missing);
      }
    } catch (URISyntaxException e) {
      diagnostics.error(
          element.location(), CODE, "\"" + e.getInput() + "\" is not a valid address");
    }
  }

  /** Identifiers are compared in their escaped form (XML Catalogs, 6.3). */
  static String normalize(String identifier) {
    return Uris.escape(identifier);
  }

  /** What this file itself maps a normalized identifier to; or null. */
  @Nullable URI map(String identifier) throws URISyntaxException {
    for (Entry entry : entries) {
      if ((entry.match() == Match.EXACT && identifier.equals(entry.key()))
          || (entry.match() == Match.SUFFIX && identifier.endsWith(entry.key()))) {
        return entry.target();
      }
      if (entry.match() == Match.REWRITE && identifier.startsWith(entry.key())) {
        return new URI(entry.target() + identifier.substring(entry.key().length()));
      }
    }
    return null;
  }

  /** The catalogs to which this one hands the identifier over, for good. */
  List<URI> delegates(String identifier) {
    return entries.stream()
        .filter(entry -> entry.match() == Match.DELEGATE && identifier.startsWith(entry.key()))
        .map(Entry::target)
        .toList();
  }

  List<URI> nextCatalogs() {
    return entries.stream()
        .filter(entry -> entry.match() == Match.NEXT)
        .map(Entry::target)
        .toList();
  }
}
