package dev.xsdc.runtime.jaxp;

import dev.xsdc.runtime.engine.ElementObserver;
import dev.xsdc.runtime.infoset.DefinedType;
import dev.xsdc.runtime.spi.AttributesView;
import dev.xsdc.runtime.spi.ElementView;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.validation.TypeInfoProvider;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.ext.Attributes2;
import org.xml.sax.ext.Attributes2Impl;

/** What the engine found at the latest start or end tag: types, and the defaults to fill in. */
final class Findings extends TypeInfoProvider implements ElementObserver {
  /** The event that the receiver is being sent. */
  enum Event {
    START,
    END,
    OTHER
  }

  Event event = Event.OTHER;

  /** The specified attributes, and then the defaulted ones. */
  final Attributes2Impl attributes = new Attributes2Impl();

  /** The declarations that defaulted attributes need, by prefix. */
  final Map<String, String> newPrefixes = new LinkedHashMap<>();

  /** At the end of an element that was empty, its default value. */
  @Nullable String defaultText;

  private final List<@Nullable TypeDefinition> attributeTypes = new ArrayList<>();
  private @Nullable TypeDefinition elementType;

  /** By depth, whether the open element may hold only elements. */
  private final BitSet elementOnly = new BitSet();

  private int depth;

  /** Whether white space here means nothing. */
  boolean isInElementOnlyContent() {
    return elementOnly.get(depth);
  }

  /** Forgets a document that broke off. */
  void reset() {
    depth = 0;
  }

  /** Takes the attributes that the engine is about to see. */
  void expect(Attributes given) {
    attributes.clear();
    attributeTypes.clear();
    newPrefixes.clear();
    elementType = null;
    for (int i = 0; i < given.getLength(); i++) {
      attributes.addAttribute(
          given.getURI(i),
          given.getLocalName(i),
          given.getQName(i),
          given.getType(i),
          given.getValue(i));
      attributes.setSpecified(i, !(given instanceof Attributes2 more) || more.isSpecified(i));
      attributeTypes.add(null);
    }
  }

  /** Adds an attribute that the document does not have. */
  void add(String namespace, String localName, String name, String value) {
    attributes.addAttribute(namespace, localName, name, "CDATA", value);
    attributes.setSpecified(attributes.getLength() - 1, false);
    attributeTypes.add(null);
  }

  @Override
  public void start(ElementView element) {
    elementType = element.type();
    depth = element.depth();
    elementOnly.set(depth, elementType != null && elementType.content == TypeDefinition.ELEMENTS);
    AttributesView seen = element.attributes();
    int index = 0;
    for (int i = 0; i < seen.size(); i++, index++) {
      if (seen.isDefaulted(i)) {
        index = attributes.getLength();
        add(seen.namespaceUri(i), seen.localName(i), nameOfDefault(element, i), seen.value(i));
      }
      // The engine's view leaves out namespace declarations.
      while (isDeclaration(attributes.getQName(index))) {
        index++;
      }
      TypeDefinition type = seen.type(i);
      SimpleType valid = isUnion(type) ? seen.valueType(i) : null;
      attributeTypes.set(
          index,
          valid == null
              ? type
              : DefinedType.member(type, valid.value(seen.value(i), seen.values(i))));
    }
  }

  @Override
  public boolean needsValue(TypeDefinition type) {
    return isUnion(type);
  }

  @Override
  public void end(ElementView element) {
    depth = element.depth() - 1;
    defaultText = element.isDefaulted() ? element.text() : null;
    TypeDefinition type = element.type();
    SimpleType valid = isUnion(type) ? element.valueType() : null;
    elementType =
        valid == null
            ? type
            : DefinedType.member(type, valid.value(element.text(), element.values()));
  }

  private static boolean isDeclaration(String name) {
    return name.equals("xmlns") || name.startsWith("xmlns:");
  }

  private static boolean isUnion(@Nullable TypeDefinition type) {
    return type != null && !type.complex && !type.memberTypes().isEmpty();
  }

  /** Makes up a prefix if the attribute has a namespace and none in scope stands for it. */
  private String nameOfDefault(ElementView element, int index) {
    String name = element.attributes().qualifiedName(index);
    String namespace = element.attributes().namespaceUri(index);
    if (namespace.isEmpty() || name.indexOf(':') > 0) {
      return name;
    }
    for (int n = 1; ; n++) {
      String prefix = "ns" + n;
      if (!element.namespaces().containsKey(prefix)
          && namespace.equals(newPrefixes.getOrDefault(prefix, namespace))) {
        newPrefixes.put(prefix, namespace);
        return prefix + ":" + name;
      }
    }
  }

  @Override
  public @Nullable TypeInfo getElementTypeInfo() {
    if (event == Event.OTHER) {
      throw new IllegalStateException("call this only from startElement or endElement");
    }
    return DefinedType.of(elementType);
  }

  @Override
  public @Nullable DefinedType getAttributeTypeInfo(int index) {
    return DefinedType.of(attributeTypes.get(checked(index)));
  }

  @Override
  public boolean isIdAttribute(int index) {
    DefinedType type = getAttributeTypeInfo(index);
    return type != null && type.isId();
  }

  @Override
  public boolean isSpecified(int index) {
    return attributes.isSpecified(checked(index));
  }

  private int checked(int index) {
    if (event != Event.START) {
      throw new IllegalStateException("call this only from startElement");
    }
    return Objects.checkIndex(index, attributes.getLength());
  }
}
