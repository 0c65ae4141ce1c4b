package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;

/** Checks the attributes of the elements of one document. */
final class AttributeChecker {
  private final boolean xsd11;
  private final Faults faults;
  private final Map<String, XmlAttribute> ids = new HashMap<>();

  AttributeChecker(boolean xsd11, Faults faults) {
    this.xsd11 = xsd11;
    this.faults = faults;
  }

  void check(XmlElement element, Production production) {
    ElementRule rule = Grammar.rule(production);
    boolean allKnown = true;
    for (XmlAttribute attribute : element.attributes()) {
      ElementRule.AttributeRule allowed = rule.attributes().get(attribute.writtenName());
      if (allowed == null) {
        allKnown &= checkUndeclared(attribute, element, production);
      } else if (allowed.needs11() && !xsd11) {
        faults.add(
            attribute.location(),
            Wording.NEEDS_1_1_CODE,
            subject(attribute, element) + Wording.NEEDS_1_1);
      } else if (checkValue(attribute, element, allowed.value())
          && attribute.localName().equals("id")) {
        checkUnique(attribute);
      }
    }
    for (String name : rule.requiredAttributes()) {
      // An unknown attribute is likely to be the missing one, misspelt.
      if (allKnown && !element.has(name)) {
        faults.add(
            element.location(),
            Faults.ATTRIBUTE_MISSING,
            element.tag() + " needs the attribute " + name);
      }
    }
  }

  private boolean checkUndeclared(XmlAttribute attribute, XmlElement element, Production place) {
    String namespace = attribute.namespace();
    if (attribute.writtenName().equals("xml:lang")) {
      // Where the schema for schemas declares it, it is an xs:language, which is never empty.
      boolean declared = place == Production.SCHEMA || place == Production.DOCUMENTATION;
      if (declared || !attribute.value().isEmpty()) {
        checkValue(attribute, element, ValueRule.LANGUAGE);
      }
      return true;
    }
    if (!namespace.isEmpty() && !namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
      return true;
    }
    String message =
        "the attribute %s is not allowed on %s%s"
            .formatted(attribute.writtenName(), element.tag(), advice(attribute, place));
    if (element.is("simpleType") && attribute.writtenName().equals("final")) {
      // The JDK lets this pass.
      faults.addTolerable(attribute.location(), Faults.ATTRIBUTE_NOT_ALLOWED, message);
      return true;
    }
    faults.add(attribute.location(), Faults.ATTRIBUTE_NOT_ALLOWED, message);
    return false;
  }

  private static String advice(XmlAttribute attribute, Production place) {
    for (Production other : Production.values()) {
      if (other.elementName().equals(place.elementName())
          && Grammar.rule(other).attributes().containsKey(attribute.writtenName())) {
        return switch (place) {
          case TOP_ELEMENT, TOP_ATTRIBUTE, TOP_GROUP, TOP_ATTRIBUTE_GROUP -> " at the top level";
          case NAMED_ALL, NAMED_CHOICE, NAMED_SEQUENCE ->
              " directly in a named group; put it on the references to the group";
          case OPEN_WILDCARD -> " in open content";
          default -> " except at the top level";
        };
      }
    }
    return Wording.didYouMean(attribute.localName(), Grammar.rule(place).attributes().keySet());
  }

  private boolean checkValue(XmlAttribute attribute, XmlElement element, ValueRule rule) {
    String problem = rule.problem(attribute, element, xsd11);
    if (problem != null) {
      faults.add(
          attribute.location(),
          problem.endsWith(Wording.NEEDS_1_1) ? Wording.NEEDS_1_1_CODE : Faults.VALUE,
          subject(attribute, element) + " " + problem);
    }
    return problem == null;
  }

  private void checkUnique(XmlAttribute id) {
    XmlAttribute first = ids.putIfAbsent(id.token(), id);
    if (first != null) {
      faults.add(
          id.location(),
          Faults.VALUE,
          "the id " + Wording.quote(id.token()) + " is used twice in this document",
          new Diagnostic.Note(first.location(), "its first use"));
    }
  }

  private static String subject(XmlAttribute attribute, XmlElement element) {
    return "the attribute " + attribute.writtenName() + " of " + element.tag();
  }
}
