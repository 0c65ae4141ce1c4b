package dev.xsdc.maven;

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
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Which local schema documents take in which others, found without compiling any. */
final class Inclusions {
  private static final Set<String> INCLUDING = Set.of("include", "redefine", "override");

  private final Map<Path, List<Path>> direct = new HashMap<>();
  private final Map<Path, Set<Path>> reachable = new HashMap<>();
  private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

  Inclusions() {
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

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
    // Given bytes that it cannot decode, this parser would write to standard error.
    try (Reader in = XmlFiles.open(schema)) {
      XMLStreamReader xml = parsers.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT
            && XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(xml.getNamespaceURI())
            && INCLUDING.contains(xml.getLocalName())) {
          String location = Objects.toString(xml.getAttributeValue(null, "schemaLocation"), "");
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
}
