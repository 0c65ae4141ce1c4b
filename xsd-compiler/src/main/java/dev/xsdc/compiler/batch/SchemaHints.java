package dev.xsdc.compiler.batch;

import dev.xsdc.compiler.report.Finding;
import dev.xsdc.compiler.source.Uris;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Collects the schemas that a document names in its {@code xsi:} attributes. */
public final class SchemaHints extends DefaultHandler {
  /** The code of the errors and warnings about a hint. */
  static final String CODE = "xsdc-schema-hint";

  /**
   * One location for one namespace.
   *
   * @param namespace "" for none
   */
  public record Hint(String namespace, URI location) {
    String subject() {
      return namespace.isEmpty() ? "names in no namespace" : "the namespace " + namespace;
    }
  }

  private record Place(int line, int column) {}

  private final URI base;
  private final Map<Hint, Place> hints = new LinkedHashMap<>();
  private final List<Hint> late = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  /** Every namespace that a prefix has had, and the prefixes in the values of xsi:type. */
  private final Set<Map.Entry<String, String>> bindings = new HashSet<>();

  private final Set<String> typePrefixes = new HashSet<>();
  private Locator locator = new LocatorImpl();
  private @Nullable String fault;

  /** Creates a handler for one document, whose relative locations start at {@code base}. */
  public SchemaHints(URI base) {
    this.base = base;
  }

  /** Each hint once, in document order. */
  public List<Hint> all() {
    return List.copyOf(hints.keySet());
  }

  /**
   * An error for each new location of a namespace that an earlier element or attribute has used.
   * XSD 1.0 forbids those (Part 1, 4.3.2); XSD 1.1 does not.
   */
  public List<Finding> lateHints() {
    return late.stream()
        .map(
            hint ->
                about(
                    hint,
                    "this schema location comes too late: in XSD 1.0 it must come before the"
                        + " document first uses "
                        + hint.subject()))
        .toList();
  }

  /** Why a hint could not be understood; empty if all were. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Whether an element, an attribute or an {@code xsi:type} may be in the namespace. */
  boolean uses(String namespace) {
    return used.contains(namespace)
        || (namespace.isEmpty() && typePrefixes.contains(""))
        || typePrefixes.stream()
            .anyMatch(prefix -> bindings.contains(Map.entry(prefix, namespace)));
  }

  Finding about(Hint hint, String message) {
    Place place = Objects.requireNonNull(hints.get(hint));
    return Finding.at(place.line(), place.column(), CODE, message);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    bindings.add(Map.entry(prefix, namespace));
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    addPairs(xsi(attributes, "schemaLocation"));
    String single = xsi(attributes, "noNamespaceSchemaLocation");
    if (!single.isEmpty()) {
      add("", single);
    }
    String type = xsi(attributes, "type");
    if (!type.isEmpty()) {
      typePrefixes.add(type.substring(0, Math.max(0, type.indexOf(':'))));
    }
    used.add(namespace);
    for (int i = 0; i < attributes.getLength(); i++) {
      // An attribute without a prefix belongs to its element, whatever that one's namespace.
      if (!attributes.getURI(i).isEmpty()) {
        used.add(attributes.getURI(i));
      }
    }
  }

  private static String xsi(Attributes attributes, String name) {
    String value = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, name);
    return value == null ? "" : value.strip();
  }

  private void addPairs(String pairs) {
    if (pairs.isEmpty()) {
      return;
    }
    String[] words = pairs.split("\\s+", -1);
    for (int i = 1; i < words.length; i += 2) {
      add(words[i - 1], words[i]);
    }
    if (words.length % 2 != 0 && fault == null) {
      fault =
          "xsi:schemaLocation must hold pairs of a namespace and a location, but \""
              + words[words.length - 1]
              + "\" has no partner";
    }
  }

  private void add(String namespace, String location) {
    try {
      Hint hint = new Hint(namespace, Uris.resolve(base, location));
      Place place = new Place(locator.getLineNumber(), locator.getColumnNumber());
      if (hints.putIfAbsent(hint, place) == null && used.contains(namespace)) {
        late.add(hint);
      }
    } catch (URISyntaxException e) {
      if (fault == null) {
        fault = "the schema location \"" + location + "\" is not a valid address";
      }
    }
  }
}
