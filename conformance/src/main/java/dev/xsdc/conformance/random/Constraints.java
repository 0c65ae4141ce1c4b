package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Attribute;
import dev.xsdc.conformance.random.Model.Complex;
import dev.xsdc.conformance.random.Model.Element;
import dev.xsdc.conformance.random.Model.Group;
import dev.xsdc.conformance.random.Model.Particle;
import dev.xsdc.conformance.random.Model.Simple;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes identity constraints and assertions that speak of what a type has. */
final class Constraints {
  private final Dice dice;
  private int keys;

  Constraints(Dice dice) {
    this.dice = dice;
  }

  static List<Element> children(List<Particle> content) {
    List<Element> children = new ArrayList<>();
    for (Particle particle : content) {
      if (particle.term() instanceof Element element) {
        children.add(element);
      } else if (particle.term() instanceof Group group) {
        children.addAll(children(group.particles()));
      }
    }
    return children;
  }

  /** Adds a key or a unique constraint to the declaration, and perhaps a reference to it. */
  void addKeys(Tag declaration, Complex type) {
    List<Element> targets =
        children(type.content()).stream().filter(child -> !fields(child).isEmpty()).toList();
    if (targets.isEmpty()) {
      return;
    }
    String name = "k" + keys++;
    int width = dice.chance(75) ? 1 : 2;
    Element target = dice.pick(targets);
    declaration.add(
        constraint(dice.pick("unique", "unique", "key"), target, width).with("name", name));
    if (dice.chance(45)) {
      Element source = dice.chance(40) ? target : dice.pick(targets);
      declaration.add(
          constraint("keyref", source, width).with("name", name + "r").with("refer", "t:" + name));
    }
  }

  private Tag constraint(String kind, Element target, int width) {
    String name = "t:" + target.name();
    Tag tag =
        Tag.xs(kind)
            .add(
                Tag.xs("selector")
                    .with("xpath", dice.pick(name, name, ".//" + name, "*", name + "|*/" + name)));
    for (int i = 0; i < width; i++) {
      tag.add(Tag.xs("field").with("xpath", dice.pick(fields(target))));
    }
    return tag;
  }

  private static List<String> fields(Element element) {
    if (!(element.type() instanceof Complex type)) {
      return List.of(".");
    }
    List<String> fields = new ArrayList<>(type.value() == null ? List.of() : List.of("."));
    type.attributes().forEach(attribute -> fields.add("@" + attribute.name()));
    children(type.content()).stream()
        .filter(child -> child.type() instanceof Simple)
        .forEach(child -> fields.add("t:" + child.name()));
    return fields;
  }

  Tag assertion(List<Particle> content, List<Attribute> attributes, @Nullable Simple value) {
    List<String> tests =
        new ArrayList<>(List.of("count(*) lt 5", "count(.//*) ne 3", "count(@*) ne 2"));
    if (value != null) {
      tests.addAll(List.of("exists($value)", "count($value) lt 2"));
    }
    for (Attribute attribute : attributes) {
      // Xerces gives assertions the value of an attribute as one item, even if it is a list.
      if (!attribute.type().family().equals("list")) {
        addTests("@" + attribute.name(), attribute.type(), tests);
      }
    }
    for (Element child : children(content)) {
      String path = "t:" + child.name();
      tests.add(
          dice.pick(
              "count(" + path + ") lt 3",
              "not(" + path + "[following-sibling::*[2]])",
              "exists(" + path + ") or empty(@*)"));
      if (child.type() instanceof Simple type) {
        addTests(path, type, tests);
      }
    }
    String test = dice.pick(tests);
    return Tag.xs("assert")
        .with("test", dice.chance(30) ? "(" + test + ") or (" + dice.pick(tests) + ")" : test);
  }

  private static void addTests(String path, Simple type, List<String> tests) {
    List<String> forms =
        switch (type.family()) {
          case "decimal", "int", "unsignedByte", "double" ->
              List.of(
                  "not(# = 1)",
                  "sum(#) lt 100",
                  "every $v in data(#) satisfies $v ge 0",
                  "count(distinct-values(#)) = count(#)");
          case "string", "token", "NCName" ->
              List.of("not(# = 'a')", "every $v in data(#) satisfies string-length($v) lt 3");
          case "boolean" -> List.of("not(# = false())");
          case "date" -> List.of("every $v in data(#) satisfies year-from-date($v) gt 2000");
          // Xerces takes an empty list for one item.
          case "list" -> List.of("count(data(#[string()])) ne 2");
          default -> List.of("empty(#) or exists(*)");
        };
    forms.forEach(form -> tests.add(form.replace("#", path)));
  }
}
