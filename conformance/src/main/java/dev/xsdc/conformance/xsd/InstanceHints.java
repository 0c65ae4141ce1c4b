package dev.xsdc.conformance.xsd;

import dev.xsdc.compiler.batch.SchemaHints;
import dev.xsdc.conformance.run.Verdict;
import dev.xsdc.conformance.run.XmlFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.xml.XMLConstants;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Finds the further schema documents that an instance names. A generated validator ignores such
 * hints, so the driver compiles them in.
 */
final class InstanceHints {
  private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private InstanceHints() {}

  /** The local documents that the instance names for namespaces of which the schema has none. */
  static List<Path> beyond(List<URI> schemaDocuments, Path instance) {
    List<Path> known =
        schemaDocuments.stream()
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(Path::of)
            .toList();
    Map<Path, String> hints = hints(instance);
    hints.keySet().removeIf(file -> known.contains(file) || !Files.isRegularFile(file));
    if (hints.isEmpty()) {
      return List.of();
    }
    Set<String> namespaces = new HashSet<>();
    known.forEach(file -> namespaces.addAll(targetNamespace(file)));
    return hints.keySet().stream().filter(file -> namespaces.add(hints.get(file))).toList();
  }

  /** The verdict of XSD 1.0 on the places of the hints, by the code that the command line uses. */
  static Verdict judgePlaces(Path instance) {
    SchemaHints hints = new SchemaHints(instance.toUri());
    parse(instance, hints);
    return hints.lateHints().stream()
        .findFirst()
        .map(late -> new Verdict(false, "line " + late.line() + ": " + late.message()))
        .orElse(Verdict.VALID);
  }

  /** Each location, and the namespace that it is given for. */
  private static Map<Path, String> hints(Path instance) {
    Map<Path, String> hints = new LinkedHashMap<>();
    BiConsumer<String, String> add =
        (namespace, location) -> {
          if (!location.contains(":")) {
            hints.putIfAbsent(instance.resolveSibling(location).normalize(), namespace);
          }
        };
    forEachElement(
        instance,
        (name, attributes) -> {
          String[] pairs = value(attributes, XSI, "schemaLocation").split("\\s+", -1);
          for (int i = 1; i < pairs.length; i += 2) {
            add.accept(pairs[i - 1], pairs[i]);
          }
          add.accept("", value(attributes, XSI, "noNamespaceSchemaLocation"));
        });
    return hints;
  }

  /** The namespace of a schema document; none for any other file. */
  private static List<String> targetNamespace(Path file) {
    List<String> found = new ArrayList<>();
    forEachElement(
        file,
        (name, attributes) -> {
          if (name.equals("schema") && found.isEmpty()) {
            found.add(value(attributes, "", "targetNamespace"));
          }
        });
    return found;
  }

  private static String value(Attributes attributes, String namespace, String name) {
    return Objects.requireNonNullElse(attributes.getValue(namespace, name), "").strip();
  }

  private static void forEachElement(Path file, BiConsumer<String, Attributes> action) {
    parse(
        file,
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String name, String qName, Attributes attributes) {
            action.accept(name, attributes);
          }
        });
  }

  private static void parse(Path file, DefaultHandler handler) {
    try {
      XmlFiles.parse(file, handler);
    } catch (IOException | SAXException ignored) {
      // What came before the fault stands. The fault itself is for the compiler or the validator.
    }
  }
}
