package dev.xsdc.compiler.report;

import java.util.ArrayList;
import java.util.List;

/** A JSON object that prints its members in the order in which they were put. */
final class JsonObject {
  private final List<String> members = new ArrayList<>();

  JsonObject put(String name, String value) {
    return member(name, Escapes.json(value));
  }

  JsonObject put(String name, int value) {
    return member(name, Integer.toString(value));
  }

  JsonObject put(String name, boolean value) {
    return member(name, Boolean.toString(value));
  }

  JsonObject put(String name, JsonObject value) {
    return member(name, value.toString());
  }

  JsonObject put(String name, List<JsonObject> values) {
    return member(name, block('[', values.stream().map(JsonObject::toString).toList(), ']'));
  }

  JsonObject putStrings(String name, List<String> values) {
    return member(name, "[" + String.join(", ", values.stream().map(Escapes::json).toList()) + "]");
  }

  private JsonObject member(String name, String json) {
    members.add(Escapes.json(name) + ": " + json);
    return this;
  }

  private static String block(char open, List<String> items, char close) {
    return open + (items.isEmpty() ? "" : "\n" + String.join(",\n", items).indent(2)) + close;
  }

  @Override
  public String toString() {
    return block('{', members, '}');
  }
}
