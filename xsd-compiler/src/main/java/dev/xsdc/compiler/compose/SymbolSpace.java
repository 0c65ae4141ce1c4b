package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlElement;
import org.jspecify.annotations.Nullable;

/** A set of names within which top-level components must differ (Part 1, 2.5). */
public enum SymbolSpace {
  TYPE("type"),
  ELEMENT("element"),
  ATTRIBUTE("attribute"),
  GROUP("group"),
  ATTRIBUTE_GROUP("attribute group"),
  NOTATION("notation"),
  IDENTITY_CONSTRAINT("identity constraint");

  private final String noun;

  SymbolSpace(String noun) {
    this.noun = noun;
  }

  /** What messages call a member. */
  public String noun() {
    return noun;
  }

  /** The space in which an element declares its name; null if it is no declaration. */
  static @Nullable SymbolSpace of(XmlElement element) {
    if (!element.is(element.localName()) || !element.has("name")) {
      return null;
    }
    return switch (element.localName()) {
      case "simpleType", "complexType" -> TYPE;
      case "element" -> ELEMENT;
      case "attribute" -> ATTRIBUTE;
      case "group" -> GROUP;
      case "attributeGroup" -> ATTRIBUTE_GROUP;
      case "notation" -> NOTATION;
      case "key", "keyref", "unique" -> IDENTITY_CONSTRAINT;
      default -> null;
    };
  }
}
