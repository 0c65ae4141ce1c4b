package dev.xsdc.conformance.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** An element of a schema or a document that is being made. Values need no escaping. */
final class Tag {
  final String name;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<Tag> children = new ArrayList<>();
  String text = "";

  Tag(String name) {
    this.name = name;
  }

  static Tag xs(String name) {
    return new Tag("xs:" + name);
  }

  Tag with(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
  }

  Tag add(Tag child) {
    children.add(child);
    return this;
  }

  boolean is(String attribute) {
    return "true".equals(attributes.get(attribute));
  }

  /** Removes all that can go while the condition holds. */
  void shrink(BooleanSupplier condition) {
    for (int i = children.size() - 1; i >= 0; i--) {
      Tag child = children.remove(i);
      if (!condition.getAsBoolean()) {
        children.add(i, child);
        child.shrink(condition);
      }
    }
    for (String attribute : List.copyOf(attributes.keySet())) {
      if (!attribute.startsWith("xmlns")) {
        String value = attributes.remove(attribute);
        if (!condition.getAsBoolean()) {
          attributes.put(attribute, value);
        }
      }
    }
  }

  @Override
  public String toString() {
    StringBuilder xml = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) -> xml.append(' ').append(key).append("=\"").append(value).append('"'));
    if (text.isEmpty() && children.isEmpty()) {
      return xml + "/>";
    }
    xml.append('>').append(text);
    children.forEach(child -> xml.append(name.equals("xs:schema") ? "\n" : "").append(child));
    return xml + "</" + name + ">";
  }
}
