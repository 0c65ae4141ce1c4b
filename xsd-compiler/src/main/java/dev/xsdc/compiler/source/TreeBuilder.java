package dev.xsdc.compiler.source;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Makes the tree of one document from the parser's events. */
final class TreeBuilder extends DefaultHandler2 {

  private final SourceText source;
  private final XmlParser.Entities entities;
  private final int maxDepth;
  private final TagScanner tags;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final Map<String, String> declaredNamespaces = new HashMap<>();
  private @Nullable EntityBudget budget;
  private @Nullable XmlElement root;
  private int entityDepth;
  private int elementCount;

  TreeBuilder(SourceText source, XmlParser.Entities entities, int maxDepth) {
    this.source = source;
    this.entities = entities;
    this.maxDepth = maxDepth;
    this.tags = new TagScanner(source.text());
  }

  XmlElement root() {
    return Objects.requireNonNull(root);
  }

  /** How far into the document itself the parser has come. */
  Location location() {
    return source.locate(Math.min(tags.nextText(), source.text().length()));
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    declaredNamespaces.put(prefix, namespace);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes)
      throws SAXException {
    int start = entityDepth == 0 ? tags.passStartTag() : tags.nextText();
    if (open.size() >= maxDepth) {
      String message = SchemaLimit.NESTING.refusal("the nesting of elements", maxDepth);
      throw failure(source.locate(start), SchemaLimit.CODE, message);
    }
    NamespaceScope namespaces =
        (open.isEmpty() ? NamespaceScope.INITIAL : open.getFirst().scope())
            .with(declaredNamespaces);
    declaredNamespaces.clear();
    XmlElement element =
        new XmlElement(
            namespace,
            localName,
            name,
            namespaces,
            convert(attributes, start),
            source,
            start,
            elementCount++);
    if (entityDepth == 0) {
      element.setContentStart(tags.position());
      requireDeclaredEntities(start);
    }
    if (open.isEmpty()) {
      root = element;
    } else {
      open.getFirst().add(element);
    }
    open.push(element);
  }

  private List<XmlAttribute> convert(Attributes attributes, int elementStart) {
    List<XmlAttribute> converted = new ArrayList<>(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      TagScanner.AttributeSpan span = entityDepth == 0 ? tags.attribute(name) : null;
      converted.add(
          new XmlAttribute(
              attributes.getURI(i),
              attributes.getLocalName(i),
              name,
              attributes.getValue(i),
              source,
              span != null
                  ? span
                  : new TagScanner.AttributeSpan(elementStart, elementStart, elementStart)));
    }
    return converted;
  }

  /** Inside a tag, the parser silently drops an entity that an unread DTD might declare. */
  private void requireDeclaredEntities(int tagStart) throws SAXException {
    if (budget != null) {
      String name = budget.firstUndeclared(source.text().substring(tagStart, tags.position()));
      if (name != null) {
        throw undeclared(name, source.locate(tagStart));
      }
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    XmlElement element = open.pop();
    if (entityDepth == 0) {
      tags.passEndTag();
      element.setEnd(tags.position());
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    XmlElement element = open.getFirst();
    for (int i = start; i < start + length && !element.hasText(); i++) {
      if (!Whitespace.isSpace(text[i])) {
        element.setTextStart(tags.nextText());
      }
    }
  }

  @Override
  public void startEntity(String name) {
    entityDepth++;
  }

  @Override
  public void endEntity(String name) {
    entityDepth--;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    budget = new EntityBudget(source.text());
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    Objects.requireNonNull(budget).declare(name, value);
    requireBudget();
  }

  @Override
  public void endDTD() throws SAXException {
    Objects.requireNonNull(budget).recount();
    requireBudget();
  }

  private void requireBudget() throws SAXException {
    if (budget != null && budget.isExceeded()) {
      throw failure(
          location(),
          SchemaLimit.CODE,
          "the entities of this document exceed the limit of %s characters or of %s levels"
              .formatted(EntityBudget.MAX_CHARACTERS, EntityBudget.MAX_DEPTH));
    }
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    if (!open.isEmpty()) {
      throw undeclared(name, location());
    }
  }

  /** Never returns null, which would let the parser open the address itself. */
  @Override
  public InputSource resolveEntity(String name, String publicId, String base, String systemId)
      throws SAXException {
    SourceText entity;
    try {
      URI baseUri = base == null ? source.uri() : URI.create(base);
      boolean inDtd = open.isEmpty();
      Location use = inDtd ? source.locate(source.text().indexOf("<!DOCTYPE")) : location();
      entity = entities.read(new XmlParser.Entity(publicId, systemId, baseUri, inDtd, use));
    } catch (SourceException e) {
      throw new SAXException(e);
    }
    if (entity != null && budget != null) {
      budget.countUses(entity.text());
      budget.recount();
      requireBudget();
    }
    InputSource input = new InputSource(new StringReader(entity == null ? "" : entity.text()));
    input.setSystemId((entity == null ? source : entity).uri().toASCIIString());
    return input;
  }

  private static SAXException undeclared(String entity, Location location) {
    return failure(
        location,
        ExternalEntities.CODE,
        "the entity &%s; is not declared; if an external DTD declares it, map that in a catalog"
            .formatted(entity));
  }

  private static SAXException failure(Location location, String code, String message) {
    return new SAXException(new SourceException(location, code, message));
  }
}
