package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.source.XmlElement;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The schema representation constraints that can be decided from one document. */
final class RepresentationRules {
  private static final Set<String> REPEATABLE_FACETS =
      Set.of("enumeration", "pattern", "assertion", "attribute", "attributeGroup", "assert");

  private final String targetNamespace;
  private final boolean xsd11;
  private final Faults faults;

  RepresentationRules(XmlElement schema, boolean xsd11, Faults faults) {
    this.targetNamespace = schema.token("targetNamespace", "");
    this.xsd11 = xsd11;
    this.faults = faults;
  }

  /** Checks an element whose attributes and children are each allowed; nearest ancestor first. */
  void check(XmlElement element, Production production, Deque<XmlElement> ancestors) {
    Requirements it = new Requirements(element, faults);
    switch (production) {
      case SCHEMA -> requireNotEmpty(element, "targetNamespace", it);
      case IMPORT -> checkImport(element, it);
      case NOTATION -> {
        if (!element.has("public") && !element.has("system")) {
          it.fail("n-props-correct", "needs the attribute public or system");
        }
      }
      case TOP_ELEMENT -> checkElement(element, it);
      case LOCAL_ELEMENT, ELEMENT_IN_ALL -> checkLocalElement(element, ancestors, it);
      case ALTERNATIVE -> it.oneType("type", "src-ta");
      case UNIQUE, KEY, KEYREF -> checkIdentityConstraint(element, it);
      case TOP_ATTRIBUTE -> checkAttribute(it);
      case LOCAL_ATTRIBUTE -> checkLocalAttribute(element, ancestors, it);
      case ANY, ANY_IN_ALL, ANY_ATTRIBUTE, OPEN_WILDCARD ->
          it.notBoth("namespace", "notNamespace", "src-wildcard");
      case TOP_COMPLEX_TYPE, LOCAL_COMPLEX_TYPE -> checkComplexType(element, it);
      case COMPLEX_CONTENT_RESTRICTION -> checkComplexRestriction(element, it);
      case OPEN_CONTENT -> checkOpenContent(element, it);
      case SIMPLE_CONTENT_RESTRICTION ->
          checkSingleFacets(element, xsd11 ? "src-ct.2" : "src-single-facet-value");
      case RESTRICTION -> {
        it.oneType("base", "src-simple-type.2");
        checkSingleFacets(element, xsd11 ? "src-simple-type.1" : "src-single-facet-value");
      }
      case LIST -> it.oneType("itemType", "src-simple-type.3");
      case UNION -> checkUnion(element, it);
      default -> {}
    }
    if (element.has("minOccurs") || element.has("maxOccurs")) {
      checkOccurrences(element, it);
    }
  }

  private static void requireNotEmpty(XmlElement element, String attribute, Requirements it) {
    if (element.has(attribute) && element.token(attribute, "").isEmpty()) {
      it.failUnlessLenient(
          attribute,
          Faults.VALUE,
          "may not have an empty " + attribute + "; leave the attribute out to mean no namespace");
    }
  }

  private void checkImport(XmlElement element, Requirements it) {
    requireNotEmpty(element, "namespace", it);
    boolean isEmpty = element.has("namespace") && element.token("namespace", "").isEmpty();
    if (!isEmpty && element.token("namespace", "").equals(targetNamespace)) {
      it.fail(
          "namespace",
          targetNamespace.isEmpty() ? "src-import.1.2" : "src-import.1.1",
          "must name a namespace other than this document's own; use an include for that");
    }
  }

  private static void checkOccurrences(XmlElement element, Requirements it) {
    Occurrences bounds = Occurrences.of(element);
    if (bounds.max() != null && bounds.min().compareTo(bounds.max()) > 0) {
      it.fail(
          element.has("minOccurs") ? "minOccurs" : "maxOccurs",
          "p-props-correct.2.1",
          "has a minOccurs of " + bounds.min() + ", above its maxOccurs of " + bounds.max());
    }
  }

  private void checkElement(XmlElement element, Requirements it) {
    it.notBoth("default", "fixed", "src-element.1");
    it.atMostOneType("type", "src-element.3");
    XmlElement untested = null;
    for (XmlElement child : element.children()) {
      if (child.is("alternative")) {
        if (untested != null) {
          new Requirements(untested, faults)
              .fail("src-element.5", "needs a test, unless it is the last");
        }
        untested = child.has("test") ? null : child;
      }
    }
  }

  private void checkLocalElement(XmlElement element, Deque<XmlElement> ancestors, Requirements it) {
    if (!it.either("name", "ref", "src-element.2.1")) {
      return;
    }
    if (element.has("ref")) {
      it.referenceHasOnly("src-element.2.2", "minOccurs", "maxOccurs");
    } else {
      checkElement(element, it);
      checkTargetNamespace(element, ancestors, "src-element.4", it);
    }
  }

  private static void checkAttribute(Requirements it) {
    it.notBoth("default", "fixed", "src-attribute.1");
    it.atMostOneType("type", "src-attribute.4");
  }

  private void checkLocalAttribute(
      XmlElement element, Deque<XmlElement> ancestors, Requirements it) {
    checkAttribute(it);
    String use = element.token("use", "optional");
    if (element.has("default") && !use.equals("optional")) {
      it.fail("use", "src-attribute.2", "with a default must be optional, but is " + use);
    }
    if (xsd11 && element.has("fixed") && use.equals("prohibited")) {
      it.failUnlessLenient(
          "use", "src-attribute.5", "with a fixed value may not be prohibited" + Wording.NEEDS_1_0);
    }
    if (!it.either("name", "ref", "src-attribute.3.1")) {
      return;
    }
    if (element.has("ref")) {
      it.referenceHasOnly("src-attribute.3.2", "use", "default", "fixed", "inheritable");
    } else {
      checkTargetNamespace(element, ancestors, "src-attribute.6", it);
    }
  }

  private void checkTargetNamespace(
      XmlElement element, Deque<XmlElement> ancestors, String code, Requirements it) {
    it.notBoth("targetNamespace", "form", code + ".2");
    if (!element.token("targetNamespace", targetNamespace).equals(targetNamespace)
        && !isInRestriction(ancestors)) {
      it.fail(
          "targetNamespace",
          code + ".3",
          "may have a targetNamespace other than its document's only in a restriction of a complex"
              + " type other than xs:anyType");
    }
  }

  private static boolean isInRestriction(Deque<XmlElement> ancestors) {
    for (XmlElement ancestor : ancestors) {
      if (ancestor.is("complexType")) {
        return false;
      }
      if (ancestor.is("restriction")) {
        return !new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, "anyType")
            .equals(ancestor.expand(ancestor.token("base", "")));
      }
    }
    return false;
  }

  private void checkIdentityConstraint(XmlElement element, Requirements it) {
    if (!xsd11 && !element.has("name")) {
      it.fail(Faults.ATTRIBUTE_MISSING, "needs the attribute name");
    } else if (!it.either("name", "ref", "src-identity-constraint.1")) {
      return;
    } else if (element.has("ref")) {
      it.referenceHasOnly("src-identity-constraint.4");
    } else if (element.child("selector") == null || element.child("field") == null) {
      it.fail("name", "src-identity-constraint.2", "needs a <selector> and at least one <field>");
    } else if (element.is("keyref") && !element.has("refer")) {
      it.fail("src-identity-constraint.3", "needs the attribute refer");
    }
  }

  private void checkComplexType(XmlElement type, Requirements it) {
    XmlElement content = type.child("simpleContent", "complexContent");
    if (content == null) {
      return;
    }
    for (XmlElement child : type.children()) {
      if (child != content && !child.is("annotation")) {
        faults.add(
            child.location(),
            Faults.CONTENT,
            "%s may not follow %s; it belongs inside the extension or restriction"
                .formatted(child.tag(), content.tag()));
      }
    }
    boolean mixed = type.flag("mixed", false);
    if (xsd11 && mixed && content.is("simpleContent")) {
      it.failUnlessLenient(
          "mixed", "src-ct.1", "with simple content may not be mixed" + Wording.NEEDS_1_0);
    } else if (xsd11 && type.has("mixed") && content.flag("mixed", mixed) != mixed) {
      it.failUnlessLenient(
          "mixed",
          "src-ct.5",
          "and its " + content.tag() + " disagree on mixed" + Wording.NEEDS_1_0);
    }
  }

  private static void checkComplexRestriction(XmlElement restriction, Requirements it) {
    if (restriction.child("openContent") != null
        && restriction.child("sequence", "choice", "all", "group") == null) {
      it.fail(Faults.CONTENT, "with open content needs a model group, if only an empty <sequence>");
    }
  }

  private static void checkOpenContent(XmlElement element, Requirements it) {
    boolean none = element.token("mode", "").equals("none");
    if (none && element.child("any") != null) {
      it.fail("mode", "src-ct.4", "with mode=\"none\" may not have a wildcard");
    } else if (!none && element.child("any") == null) {
      it.fail("mode", "src-ct.3", "needs an <any>, unless its mode is \"none\"");
    }
  }

  private void checkUnion(XmlElement union, Requirements it) {
    if (union.token("memberTypes", "").isEmpty() && union.child("simpleType") == null) {
      it.fail(
          "memberTypes",
          xsd11 ? "src-simple-type.4" : "src-union-memberTypes-or-simpleTypes",
          "needs at least one member type");
    }
  }

  private void checkSingleFacets(XmlElement restriction, String code) {
    Map<String, XmlElement> seen = new HashMap<>();
    for (XmlElement facet : restriction.children()) {
      XmlElement first = seen.putIfAbsent(facet.localName(), facet);
      if (first != null && !REPEATABLE_FACETS.contains(facet.localName())) {
        faults.add(
            facet.location(),
            code,
            restriction.tag() + " may have only one " + facet.tag(),
            new Diagnostic.Note(first.location(), "the earlier " + first.tag()));
      }
    }
  }
}
