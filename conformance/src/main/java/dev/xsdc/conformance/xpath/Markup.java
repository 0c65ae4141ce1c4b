package dev.xsdc.conformance.xpath;

import dev.xsdc.conformance.run.XmlFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of the suite's catalog or of a test set. */
record Markup(
    Path file, String name, Map<String, String> attributes, List<Markup> children, String ownText) {
  static Markup read(Path file) throws IOException {
    Deque<Builder> open = new ArrayDeque<>(List.of(new Builder(Map.of())));
    DefaultHandler handler =
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String name, String qName, Attributes attributes) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
              values.put(attributes.getQName(i), attributes.getValue(i));
            }
            open.push(new Builder(values));
          }

          @Override
          public void characters(char[] text, int start, int length) {
            open.element().text.append(text, start, length);
          }

          @Override
          public void endElement(String uri, String name, String qName) {
            Builder done = open.pop();
            open.element()
                .children
                .add(new Markup(file, name, done.attributes, done.children, done.text.toString()));
          }
        };
    try {
      XmlFiles.parse(file, handler);
    } catch (SAXException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    return open.element().children.get(0);
  }

  /** The value of an attribute; "" if it is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  List<Markup> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The file that the {@code file} attribute names. */
  Path namedFile() {
    return file.resolveSibling(get("file")).normalize();
  }

  /** The text inside, or that of the named file. */
  String text() {
    try {
      return get("file").isEmpty() ? ownText : Files.readString(namedFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Builder {
    final Map<String, String> attributes;
    final List<Markup> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder();

    Builder(Map<String, String> attributes) {
      this.attributes = attributes;
    }
  }
}
