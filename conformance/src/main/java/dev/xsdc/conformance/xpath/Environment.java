package dev.xsdc.conformance.xpath;

import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The static and dynamic context of a case, as the suite describes it.
 *
 * @param parts the children of its {@code environment} element
 * @param setUri of the test set's file, which is the base URI unless a part gives another
 */
record Environment(List<Markup> parts, String setUri) {
  private static final Map<String, String> PREDECLARED =
      Map.of(
          "fn", "http://www.w3.org/2005/xpath-functions",
          "xs", XMLConstants.W3C_XML_SCHEMA_NS_URI,
          "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

  List<Markup> all(String name) {
    return parts.stream().filter(part -> part.name().equals(name)).toList();
  }

  /** By prefix; "" is that of the default namespace for elements and types. */
  Map<String, String> namespaces() {
    Map<String, String> namespaces = new HashMap<>(PREDECLARED);
    all("namespace").forEach(part -> namespaces.put(part.get("prefix"), part.get("uri")));
    return namespaces;
  }

  @Nullable String baseUri() {
    String uri = all("static-base-uri").stream().map(b -> b.get("uri")).findFirst().orElse(setUri);
    return uri.equals("#UNDEFINED") ? null : uri;
  }

  /** The sources and parameters that bind variables, by the variable's name. */
  Map<String, Markup> variables() {
    Map<String, Markup> variables = new LinkedHashMap<>();
    for (Markup part : parts) {
      if (part.name().equals("param")) {
        variables.put(part.get("name"), part);
      } else if (part.get("role").startsWith("$")) {
        variables.put(part.get("role").substring(1), part);
      }
    }
    return variables;
  }

  Optional<Markup> contextSource() {
    return all("source").stream().filter(source -> source.get("role").equals(".")).findFirst();
  }

  /** The absolute URI under which a source is available. */
  String uriOf(Markup source) {
    return source.get("uri").isEmpty()
        ? source.namedFile().toUri().toString()
        : URI.create(setUri).resolve(source.get("uri")).toString();
  }
}
