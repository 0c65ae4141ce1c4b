package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes and children that the schema for schema documents allows in a production. */
final class ElementRule {
  /** An allowed attribute. */
  record AttributeRule(ValueRule value, boolean needs11) {}

  /** A place in the sequence of children, for any of some productions. */
  record Slot(List<Production> choices, boolean required, boolean repeats) {
    @Nullable Production match(XmlElement child) {
      for (Production choice : choices) {
        if (child.is(choice.elementName())) {
          return choice;
        }
      }
      return null;
    }
  }

  private final Map<String, AttributeRule> attributes = new LinkedHashMap<>();
  private final List<String> requiredAttributes = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  /** Starts the rule of an element that may have an id, and an annotation as its first child. */
  static ElementRule annotated() {
    return identified().optional(Production.ANNOTATION);
  }

  static ElementRule identified() {
    return new ElementRule().attribute("id", ValueRule.NCNAME);
  }

  ElementRule attribute(String name, ValueRule value) {
    attributes.put(name, new AttributeRule(value, false));
    return this;
  }

  ElementRule attributeOf11(String name, ValueRule value) {
    attributes.put(name, new AttributeRule(value, true));
    return this;
  }

  ElementRule requiredAttribute(String name, ValueRule value) {
    requiredAttributes.add(name);
    return attribute(name, value);
  }

  ElementRule one(Production... choices) {
    slots.add(new Slot(List.of(choices), true, false));
    return this;
  }

  ElementRule optional(Production... choices) {
    slots.add(new Slot(List.of(choices), false, false));
    return this;
  }

  ElementRule any(Production... choices) {
    slots.add(new Slot(List.of(choices), false, true));
    return this;
  }

  Map<String, AttributeRule> attributes() {
    return attributes;
  }

  List<String> requiredAttributes() {
    return requiredAttributes;
  }

  List<Slot> slots() {
    return slots;
  }
}
