package dev.xsdc.conformance.xml;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Writes a document in the suite's second canonical form: James Clark's, with notations. */
final class CanonicalForm extends DefaultHandler {
  private static final Pattern REFERENCE = Pattern.compile("&#(\\d+);");

  private final URI folder;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> notations = new TreeMap<>();
  private final Map<String, String> attributes = new TreeMap<>();

  CanonicalForm(Path document) {
    folder = document.toUri().resolve(".");
  }

  /**
   * Without what the suite's authors wrote in different ways for XML 1.1: the declaration, and the
   * choice of characters that are escaped.
   */
  static String comparable(String form) {
    return REFERENCE
        .matcher(form.replaceFirst("\\A<\\?xml version=\"1.1\"\\?>", ""))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1)))));
  }

  @Override
  public void notationDecl(String name, @Nullable String publicId, @Nullable String systemId) {
    String start = publicId == null ? " SYSTEM" : " PUBLIC '" + publicId + "'";
    notations.putIfAbsent(name, start + (systemId == null ? "" : " '" + relative(systemId) + "'"));
  }

  /** SAX makes a system identifier absolute, and the form has it as it was written. */
  private String relative(String systemId) {
    return systemId.replaceFirst("^file:/*" + Pattern.quote(folder.getRawPath()), "");
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    attributes.put(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes given) {
    if (!notations.isEmpty()) {
      text.append("<!DOCTYPE ").append(name).append(" [\n");
      notations.forEach((notation, id) -> text.append("<!NOTATION " + notation + id + ">\n"));
      text.append("]>\n");
      notations.clear();
    }
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(given.getQName(i), given.getValue(i));
    }
    text.append('<').append(name);
    attributes.forEach((key, value) -> text.append(" " + key + "=\"" + escape(value) + "\""));
    attributes.clear();
    text.append('>');
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    text.append("</").append(name).append('>');
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(escape(new String(characters, start, length)));
  }

  @Override
  public void ignorableWhitespace(char[] characters, int start, int length) {
    characters(characters, start, length);
  }

  @Override
  public void processingInstruction(String target, @Nullable String data) {
    text.append("<?" + target + " " + Objects.requireNonNullElse(data, "") + "?>");
  }

  private static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    return comparable(text.toString());
  }
}
