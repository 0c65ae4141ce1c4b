package dev.xsdc.compiler.syntax;

import static dev.xsdc.compiler.syntax.ElementRule.annotated;
import static dev.xsdc.compiler.syntax.ElementRule.identified;
import static dev.xsdc.compiler.syntax.Production.ALL;
import static dev.xsdc.compiler.syntax.Production.ALTERNATIVE;
import static dev.xsdc.compiler.syntax.Production.ANNOTATION;
import static dev.xsdc.compiler.syntax.Production.ANY;
import static dev.xsdc.compiler.syntax.Production.ANY_ATTRIBUTE;
import static dev.xsdc.compiler.syntax.Production.ANY_IN_ALL;
import static dev.xsdc.compiler.syntax.Production.APPINFO;
import static dev.xsdc.compiler.syntax.Production.ASSERT;
import static dev.xsdc.compiler.syntax.Production.ASSERTION;
import static dev.xsdc.compiler.syntax.Production.ATTRIBUTE_GROUP_REFERENCE;
import static dev.xsdc.compiler.syntax.Production.CHOICE;
import static dev.xsdc.compiler.syntax.Production.COMPLEX_CONTENT;
import static dev.xsdc.compiler.syntax.Production.COMPLEX_CONTENT_EXTENSION;
import static dev.xsdc.compiler.syntax.Production.COMPLEX_CONTENT_RESTRICTION;
import static dev.xsdc.compiler.syntax.Production.DEFAULT_OPEN_CONTENT;
import static dev.xsdc.compiler.syntax.Production.DOCUMENTATION;
import static dev.xsdc.compiler.syntax.Production.ELEMENT_IN_ALL;
import static dev.xsdc.compiler.syntax.Production.ENUMERATION;
import static dev.xsdc.compiler.syntax.Production.FIELD;
import static dev.xsdc.compiler.syntax.Production.GROUP_IN_ALL;
import static dev.xsdc.compiler.syntax.Production.GROUP_REFERENCE;
import static dev.xsdc.compiler.syntax.Production.IMPORT;
import static dev.xsdc.compiler.syntax.Production.INCLUDE;
import static dev.xsdc.compiler.syntax.Production.KEY;
import static dev.xsdc.compiler.syntax.Production.KEYREF;
import static dev.xsdc.compiler.syntax.Production.LIST;
import static dev.xsdc.compiler.syntax.Production.LOCAL_ATTRIBUTE;
import static dev.xsdc.compiler.syntax.Production.LOCAL_COMPLEX_TYPE;
import static dev.xsdc.compiler.syntax.Production.LOCAL_ELEMENT;
import static dev.xsdc.compiler.syntax.Production.LOCAL_SIMPLE_TYPE;
import static dev.xsdc.compiler.syntax.Production.NAMED_ALL;
import static dev.xsdc.compiler.syntax.Production.NAMED_CHOICE;
import static dev.xsdc.compiler.syntax.Production.NAMED_SEQUENCE;
import static dev.xsdc.compiler.syntax.Production.NOTATION;
import static dev.xsdc.compiler.syntax.Production.OPEN_CONTENT;
import static dev.xsdc.compiler.syntax.Production.OPEN_WILDCARD;
import static dev.xsdc.compiler.syntax.Production.OVERRIDE;
import static dev.xsdc.compiler.syntax.Production.REDEFINE;
import static dev.xsdc.compiler.syntax.Production.RESTRICTION;
import static dev.xsdc.compiler.syntax.Production.SELECTOR;
import static dev.xsdc.compiler.syntax.Production.SEQUENCE;
import static dev.xsdc.compiler.syntax.Production.SIMPLE_CONTENT;
import static dev.xsdc.compiler.syntax.Production.SIMPLE_CONTENT_EXTENSION;
import static dev.xsdc.compiler.syntax.Production.SIMPLE_CONTENT_RESTRICTION;
import static dev.xsdc.compiler.syntax.Production.TOP_ATTRIBUTE;
import static dev.xsdc.compiler.syntax.Production.TOP_ATTRIBUTE_GROUP;
import static dev.xsdc.compiler.syntax.Production.TOP_COMPLEX_TYPE;
import static dev.xsdc.compiler.syntax.Production.TOP_ELEMENT;
import static dev.xsdc.compiler.syntax.Production.TOP_GROUP;
import static dev.xsdc.compiler.syntax.Production.TOP_SIMPLE_TYPE;
import static dev.xsdc.compiler.syntax.Production.UNION;
import static dev.xsdc.compiler.syntax.Production.UNIQUE;
import static dev.xsdc.compiler.syntax.ValueRule.BOOLEAN;
import static dev.xsdc.compiler.syntax.ValueRule.COUNT;
import static dev.xsdc.compiler.syntax.ValueRule.FORM;
import static dev.xsdc.compiler.syntax.ValueRule.MAX_OCCURS;
import static dev.xsdc.compiler.syntax.ValueRule.NCNAME;
import static dev.xsdc.compiler.syntax.ValueRule.POSITIVE_COUNT;
import static dev.xsdc.compiler.syntax.ValueRule.QNAME;
import static dev.xsdc.compiler.syntax.ValueRule.QNAMES;
import static dev.xsdc.compiler.syntax.ValueRule.STRING;
import static dev.xsdc.compiler.syntax.ValueRule.byVersion;
import static dev.xsdc.compiler.syntax.ValueRule.countOf;
import static dev.xsdc.compiler.syntax.ValueRule.derivations;
import static dev.xsdc.compiler.syntax.ValueRule.names;
import static dev.xsdc.compiler.syntax.ValueRule.namespaces;
import static dev.xsdc.compiler.syntax.ValueRule.oneOf;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;

/** The schema for schema documents (Part 1, appendix A), for both versions. */
final class Grammar {
  private static final ValueRule COMPLEX_DERIVATIONS = derivations("extension", "restriction");
  private static final ValueRule BLOCK = derivations("extension", "restriction", "substitution");
  private static final ValueRule FINAL = derivations("extension", "restriction", "list", "union");
  private static final ValueRule ZERO_OR_ONE = countOf(0, 1);
  private static final ValueRule ONE = countOf(1, 1);

  private static final Production[] FACETS =
      EnumSet.range(ENUMERATION, ASSERTION).toArray(new Production[0]);

  private static final Map<Production, ElementRule> RULES = new EnumMap<>(Production.class);

  static {
    for (Production production : Production.values()) {
      RULES.put(production, define(production));
    }
  }

  private Grammar() {}

  static ElementRule rule(Production production) {
    return Objects.requireNonNull(RULES.get(production));
  }

  private static ElementRule define(Production production) {
    return switch (production) {
      case SCHEMA -> schema();
      case ANNOTATION -> identified().any(APPINFO, DOCUMENTATION);
      case APPINFO, DOCUMENTATION -> new ElementRule().attribute("source", ValueRule.URI);
      case INCLUDE -> annotated().requiredAttribute("schemaLocation", ValueRule.URI);
      case IMPORT ->
          annotated()
              .attribute("namespace", ValueRule.URI)
              .attribute("schemaLocation", ValueRule.URI);
      case REDEFINE ->
          identified()
              .requiredAttribute("schemaLocation", ValueRule.URI)
              .any(ANNOTATION, TOP_SIMPLE_TYPE, TOP_COMPLEX_TYPE, TOP_GROUP, TOP_ATTRIBUTE_GROUP);
      case OVERRIDE ->
          declarations(identified().requiredAttribute("schemaLocation", ValueRule.URI));
      case DEFAULT_OPEN_CONTENT ->
          annotated()
              .attribute("appliesToEmpty", BOOLEAN)
              .attribute("mode", oneOf("interleave", "suffix"))
              .one(OPEN_WILDCARD);
      case NOTATION -> named().attribute("public", STRING).attribute("system", ValueRule.URI);
      case TOP_ELEMENT ->
          element(named())
              .attribute("abstract", BOOLEAN)
              .attribute("final", COMPLEX_DERIVATIONS)
              .attribute("substitutionGroup", byVersion(QNAME, QNAMES));
      case LOCAL_ELEMENT -> occurring(element(local()));
      case ELEMENT_IN_ALL ->
          element(local())
              .attribute("minOccurs", byVersion(ZERO_OR_ONE, COUNT))
              .attribute("maxOccurs", byVersion(ZERO_OR_ONE, MAX_OCCURS));
      case ALTERNATIVE ->
          xpathHost()
              .attribute("test", STRING)
              .attribute("type", QNAME)
              .optional(LOCAL_SIMPLE_TYPE, LOCAL_COMPLEX_TYPE);
      case UNIQUE, KEY -> identityConstraint();
      case KEYREF -> identityConstraint().attribute("refer", QNAME);
      case SELECTOR, FIELD -> xpathHost().requiredAttribute("xpath", STRING);
      case TOP_ATTRIBUTE -> attribute(named());
      case LOCAL_ATTRIBUTE ->
          attribute(local()).attribute("use", oneOf("optional", "required", "prohibited"));
      case TOP_ATTRIBUTE_GROUP -> attributeUses(named());
      case ATTRIBUTE_GROUP_REFERENCE -> reference();
      case ANY_ATTRIBUTE -> wildcard("##defined");
      case TOP_GROUP -> named().one(NAMED_SEQUENCE, NAMED_CHOICE, NAMED_ALL);
      case GROUP_REFERENCE -> occurring(reference());
      case GROUP_IN_ALL -> reference().attribute("minOccurs", ONE).attribute("maxOccurs", ONE);
      case ALL ->
          define(NAMED_ALL)
              .attribute("minOccurs", ZERO_OR_ONE)
              .attribute("maxOccurs", byVersion(ONE, ZERO_OR_ONE));
      case CHOICE, SEQUENCE -> occurring(define(NAMED_SEQUENCE));
      case NAMED_ALL -> annotated().any(ELEMENT_IN_ALL, ANY_IN_ALL, GROUP_IN_ALL);
      case NAMED_CHOICE, NAMED_SEQUENCE ->
          annotated().any(LOCAL_ELEMENT, GROUP_REFERENCE, CHOICE, SEQUENCE, ANY);
      case ANY, ANY_IN_ALL -> occurring(define(OPEN_WILDCARD));
      case OPEN_WILDCARD -> wildcard("##defined", "##definedSibling");
      case OPEN_CONTENT ->
          annotated()
              .attribute("mode", oneOf("interleave", "suffix", "none"))
              .optional(OPEN_WILDCARD);
      case TOP_COMPLEX_TYPE ->
          complexType(named())
              .attribute("abstract", BOOLEAN)
              .attribute("final", COMPLEX_DERIVATIONS)
              .attribute("block", COMPLEX_DERIVATIONS);
      case LOCAL_COMPLEX_TYPE -> complexType(annotated());
      case SIMPLE_CONTENT -> annotated().one(SIMPLE_CONTENT_RESTRICTION, SIMPLE_CONTENT_EXTENSION);
      case SIMPLE_CONTENT_RESTRICTION ->
          attributeUses(derivation().optional(LOCAL_SIMPLE_TYPE).any(FACETS)).any(ASSERT);
      case SIMPLE_CONTENT_EXTENSION -> attributeUses(derivation()).any(ASSERT);
      case COMPLEX_CONTENT ->
          annotated()
              .attribute("mixed", BOOLEAN)
              .one(COMPLEX_CONTENT_RESTRICTION, COMPLEX_CONTENT_EXTENSION);
      case COMPLEX_CONTENT_RESTRICTION, COMPLEX_CONTENT_EXTENSION -> complexContent(derivation());
      case ASSERT, ASSERTION -> xpathHost().requiredAttribute("test", STRING);
      case TOP_SIMPLE_TYPE ->
          named()
              .attribute("final", byVersion(derivations("restriction", "list", "union"), FINAL))
              .one(RESTRICTION, LIST, UNION);
      case LOCAL_SIMPLE_TYPE -> annotated().one(RESTRICTION, LIST, UNION);
      case RESTRICTION ->
          annotated().attribute("base", QNAME).optional(LOCAL_SIMPLE_TYPE).any(FACETS);
      case LIST -> annotated().attribute("itemType", QNAME).optional(LOCAL_SIMPLE_TYPE);
      case UNION -> annotated().attribute("memberTypes", QNAMES).any(LOCAL_SIMPLE_TYPE);
      case ENUMERATION, PATTERN -> annotated().requiredAttribute("value", STRING);
      case LENGTH, MIN_LENGTH, MAX_LENGTH, FRACTION_DIGITS -> facet(COUNT);
      case TOTAL_DIGITS -> facet(POSITIVE_COUNT);
      case MIN_INCLUSIVE, MAX_INCLUSIVE, MIN_EXCLUSIVE, MAX_EXCLUSIVE -> facet(STRING);
      case WHITE_SPACE -> facet(oneOf("preserve", "replace", "collapse"));
      case EXPLICIT_TIMEZONE -> facet(oneOf("optional", "required", "prohibited"));
    };
  }

  private static ElementRule schema() {
    return declarations(
        identified()
            .attribute("targetNamespace", ValueRule.URI)
            .attribute("version", STRING)
            .attribute("elementFormDefault", FORM)
            .attribute("attributeFormDefault", FORM)
            .attribute("blockDefault", BLOCK)
            .attribute("finalDefault", FINAL)
            .attributeOf11("defaultAttributes", QNAME)
            .attributeOf11("xpathDefaultNamespace", STRING)
            .any(INCLUDE, IMPORT, REDEFINE, OVERRIDE, ANNOTATION)
            .optional(DEFAULT_OPEN_CONTENT));
  }

  private static ElementRule declarations(ElementRule rule) {
    return rule.any(
        TOP_ELEMENT,
        TOP_COMPLEX_TYPE,
        TOP_SIMPLE_TYPE,
        TOP_ATTRIBUTE,
        TOP_GROUP,
        TOP_ATTRIBUTE_GROUP,
        NOTATION,
        ANNOTATION);
  }

  private static ElementRule named() {
    return annotated().requiredAttribute("name", NCNAME);
  }

  private static ElementRule reference() {
    return annotated().requiredAttribute("ref", QNAME);
  }

  private static ElementRule derivation() {
    return annotated().requiredAttribute("base", QNAME);
  }

  private static ElementRule xpathHost() {
    return annotated().attributeOf11("xpathDefaultNamespace", STRING);
  }

  private static ElementRule facet(ValueRule value) {
    return annotated().requiredAttribute("value", value).attribute("fixed", BOOLEAN);
  }

  private static ElementRule local() {
    return annotated()
        .attribute("name", NCNAME)
        .attribute("ref", QNAME)
        .attribute("form", FORM)
        .attributeOf11("targetNamespace", ValueRule.URI);
  }

  private static ElementRule occurring(ElementRule rule) {
    return rule.attribute("minOccurs", COUNT).attribute("maxOccurs", MAX_OCCURS);
  }

  private static ElementRule typed(ElementRule rule) {
    return rule.attribute("type", QNAME).attribute("default", STRING).attribute("fixed", STRING);
  }

  private static ElementRule element(ElementRule rule) {
    return typed(rule)
        .attribute("nillable", BOOLEAN)
        .attribute("block", BLOCK)
        .optional(LOCAL_SIMPLE_TYPE, LOCAL_COMPLEX_TYPE)
        .any(ALTERNATIVE)
        .any(UNIQUE, KEY, KEYREF);
  }

  private static ElementRule attribute(ElementRule rule) {
    return typed(rule).attributeOf11("inheritable", BOOLEAN).optional(LOCAL_SIMPLE_TYPE);
  }

  private static ElementRule identityConstraint() {
    return annotated()
        .attribute("name", NCNAME)
        .attributeOf11("ref", QNAME)
        .optional(SELECTOR)
        .any(FIELD);
  }

  private static ElementRule wildcard(String... keywords) {
    return annotated()
        .attribute("namespace", namespaces(false))
        .attribute("processContents", oneOf("strict", "lax", "skip"))
        .attributeOf11("notNamespace", namespaces(true))
        .attributeOf11("notQName", names(keywords));
  }

  /** That simpleContent or complexContent must stand alone is a representation rule here. */
  private static ElementRule complexType(ElementRule rule) {
    return complexContent(
        rule.attribute("mixed", BOOLEAN)
            .attributeOf11("defaultAttributesApply", BOOLEAN)
            .optional(SIMPLE_CONTENT, COMPLEX_CONTENT));
  }

  private static ElementRule complexContent(ElementRule rule) {
    return attributeUses(
            rule.optional(OPEN_CONTENT).optional(SEQUENCE, CHOICE, ALL, GROUP_REFERENCE))
        .any(ASSERT);
  }

  private static ElementRule attributeUses(ElementRule rule) {
    return rule.any(LOCAL_ATTRIBUTE, ATTRIBUTE_GROUP_REFERENCE).optional(ANY_ATTRIBUTE);
  }
}
