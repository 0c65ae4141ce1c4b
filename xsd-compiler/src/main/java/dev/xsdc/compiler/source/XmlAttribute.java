package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An attribute in a schema document. Namespace declarations are not attributes. */
public final class XmlAttribute {
  private final String namespace;
  private final String localName;
  private final String writtenName;
  private final String value;
  private final String token;
  private final SourceText source;
  private final TagScanner.AttributeSpan span;

  XmlAttribute(
      String namespace,
      String localName,
      String writtenName,
      String value,
      SourceText source,
      TagScanner.AttributeSpan span) {
    this.namespace = namespace;
    this.localName = localName;
    this.writtenName = writtenName;
    this.value = value;
    this.token = Whitespace.collapse(value);
    this.source = source;
    this.span = span;
  }

  /** "" for none. */
  public String namespace() {
    return namespace;
  }

  public String localName() {
    return localName;
  }

  /** The name with its prefix. */
  public String writtenName() {
    return writtenName;
  }

  public String value() {
    return value;
  }

  /** The value with its white space collapsed. */
  public String token() {
    return token;
  }

  /** The items of a list value. */
  public List<String> tokens() {

    return token.isEmpty() ? List.of() : List.of(token.split(" ", -1));
  }

  /** Of the name. */
  public Location location() {
    return source.locate(span.start());
  }

  /** Of the first character inside the quotes. */
  public Location valueLocation() {
    return source.locate(span.valueStart());
  }

  /** Where the value goes on after each line break or reference, by offset into the value. */
  public NavigableMap<Integer, Location> resumptions() {
    NavigableMap<Integer, Location> resumptions = new TreeMap<>();
    String text = source.text();
    int offset = 0;
    for (int i = span.valueStart(); i < span.end() - 1 && offset < value.length(); ) {
      char written = text.charAt(i);
      if (written == '&') {
        i = text.indexOf(';', i) + 1;
        offset += Character.charCount(value.codePointAt(offset));
      } else {
        i += text.startsWith("\r\n", i) ? 2 : 1;
        offset++;
      }
      if (written == '&' || written == '\r' || written == '\n') {
        resumptions.put(offset, source.locate(i));
      }
    }
    return Collections.unmodifiableNavigableMap(resumptions);
  }

  TagScanner.AttributeSpan span() {
    return span;
  }
}
