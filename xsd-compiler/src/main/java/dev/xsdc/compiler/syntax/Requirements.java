package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import java.util.Arrays;

/** Checks on which attributes and children of one element go together. */
final class Requirements {
  private final XmlElement element;
  private final Faults faults;

  Requirements(XmlElement element, Faults faults) {
    this.element = element;
    this.faults = faults;
  }

  /** Reports {@code problem}, a predicate on the element, at the attribute if it is present. */
  void fail(String attribute, String code, String problem) {
    faults.add(element.location(attribute), code, element.tag() + " " + problem);
  }

  /** As {@link #fail}, for a fault that the option {@code lenient} lets pass. */
  void failUnlessLenient(String attribute, String code, String problem) {
    faults.addTolerable(element.location(attribute), code, element.tag() + " " + problem);
  }

  void fail(String code, String problem) {
    faults.add(element.location(), code, element.tag() + " " + problem);
  }

  void notBoth(String first, String second, String code) {
    if (element.has(first) && element.has(second)) {
      fail(second, code, "may have the attribute " + first + " or " + second + ", but not both");
    }
  }

  /** Returns whether exactly one of the attributes is present. */
  boolean either(String first, String second, String code) {
    notBoth(first, second, code);
    if (!element.has(first) && !element.has(second)) {
      fail(code, "needs the attribute " + first + " or " + second);
    }
    return element.has(first) != element.has(second);
  }

  /** A type may be named by the attribute, or be given as a child. */
  void atMostOneType(String attribute, String code) {
    XmlElement type = element.child("simpleType", "complexType");
    if (type != null && element.has(attribute)) {
      fail(
          attribute,
          code,
          "may have the attribute %s or a %s, but not both".formatted(attribute, type.tag()));
    }
  }

  void oneType(String attribute, String code) {
    atMostOneType(attribute, code);
    if (!element.has(attribute) && element.child("simpleType", "complexType") == null) {
      fail(code, "needs the attribute " + attribute + " or an anonymous type");
    }
  }

  /** A reference has nothing but an id, an annotation and the given attributes. */
  void referenceHasOnly(String code, String... attributes) {
    for (XmlAttribute attribute : element.attributes()) {
      String name = attribute.localName();
      if (attribute.namespace().isEmpty()
          && !name.equals("ref")
          && !name.equals("id")
          && !Arrays.asList(attributes).contains(name)) {
        fail(name, code, "with ref may not have the attribute " + name);
      }
    }
    for (XmlElement child : element.children()) {
      if (!child.is("annotation")) {
        faults.add(
            child.location(), code, element.tag() + " with ref may not have a " + child.tag());
        return;
      }
    }
  }
}
