package dev.xsdc.compiler.project;

import dev.xsdc.compiler.report.XmlFiles;
import dev.xsdc.compiler.source.Uris;
import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Which local schema documents take in which others, found without compiling any. */
final class Inclusions {
  private static final Set<String> INCLUDING = Set.of("include", "redefine", "override");
  private static final Set<QName> INCLUDING_WSDL =
      Set.of(
          new QName("http://schemas.xmlsoap.org/wsdl/", "import"),
          new QName("http://www.w3.org/ns/wsdl", "import"),
          new QName("http://www.w3.org/ns/wsdl", "include"));

  private final Map<Path, List<Path>> direct = new HashMap<>();
  private final Map<Path, Set<Path>> reachable = new HashMap<>();

  /** The documents that become part of this one, directly or not. */
  Set<Path> reachableFrom(Path schema) {
    return reachable.computeIfAbsent(schema, this::search);
  }

  private Set<Path> search(Path schema) {
    Set<Path> reached = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(schema));
    while (!pending.isEmpty()) {
      direct.computeIfAbsent(pending.pop(), this::read).stream()
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }

  private List<Path> read(Path schema) {
    List<Path> included = new ArrayList<>();
    try (Reader in = XmlFiles.open(schema)) {
      XMLStreamReader xml = XmlFiles.parse(in);
      while (xml.hasNext()) {
        String location = xml.next() == XMLStreamReader.START_ELEMENT ? includedBy(xml) : null;
        if (location != null) {
          Path file = Uris.file(Uris.resolve(schema.toUri(), location));
          if (file != null && Files.isRegularFile(file)) {
            included.add(file);
          }
        }
      }
    } catch (IOException | XMLStreamException | URISyntaxException e) {
      // The compiler meets the same fault, and reports it with its place.
    }
    return included;
  }

  /** A WSDL document takes in those that it imports too, since it stands for their schemas. */
  private static @Nullable String includedBy(XMLStreamReader element) {
    if (XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(element.getNamespaceURI())) {
      return INCLUDING.contains(element.getLocalName())
          ? element.getAttributeValue(null, "schemaLocation")
          : null;
    }
    return INCLUDING_WSDL.contains(element.getName())
        ? element.getAttributeValue(null, "location")
        : null;
  }
}
