package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Attribute;
import dev.xsdc.conformance.random.Model.Complex;
import dev.xsdc.conformance.random.Model.Particle;
import dev.xsdc.conformance.random.Model.Simple;
import dev.xsdc.conformance.random.Model.TypeDefinition;
import dev.xsdc.conformance.random.Model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes complex types: new ones, extensions and restrictions. */
final class ComplexTypes {
  private final Dice dice;
  private final boolean xsd11;
  private final boolean asserts;
  private final SimpleTypes simpleTypes;
  private final Particles particles;
  private final Constraints constraints;
  private int types;
  private int attributes;

  ComplexTypes(
      Dice dice,
      Dialect dialect,
      SimpleTypes simpleTypes,
      Particles particles,
      Constraints constraints) {
    this.dice = dice;
    this.xsd11 = dialect.xsd11();
    this.asserts = dialect.asserts();
    this.simpleTypes = simpleTypes;
    this.particles = particles;
    this.constraints = constraints;
  }

  Complex fresh() {
    if (dice.chance(25)) {
      Simple value = simpleTypes.withoutAssertions();
      Draft draft = new Draft(value, "extension");
      draft.value = value;
      return draft.addAttributes().finish();
    }
    return of(
        dice.chance(10)
            ? List.of()
            : List.of(dice.chance(15) ? particles.all() : particles.group(1)));
  }

  Complex of(List<Particle> content) {
    Draft draft = new Draft(null, "");
    if (dice.chance(15)) {
      draft.definition.with("mixed", true);
    }
    if (xsd11 && dice.chance(20)) {
      draft.open = Wildcards.random(dice, true, true);
      draft.body.add(
          Tag.xs("openContent")
              .with("mode", dice.pick("interleave", "suffix"))
              .add(draft.open.tag("any")));
    }
    content.forEach(draft::addContent);
    return draft.addAttributes().finish();
  }

  Complex extension(Complex base) {
    Draft draft = new Draft(base, "extension");
    draft.content.addAll(base.content());
    draft.anyAttribute = base.anyAttribute();
    draft.open = base.open();
    boolean isAll = base.isAll();
    // Xerces loses the open content of an all-group that is extended.
    if (base.value() == null && (!isAll || (xsd11 && base.open() == null)) && dice.chance(80)) {
      draft.addContent(
          isAll
              ? new Particle(particles.all().term(), base.content().get(0).min(), 1)
              : particles.group(0));
    }
    return draft.addAttributes().finish();
  }

  /** Of a type that has at most one particle. */
  Complex restriction(Complex base) {
    Draft draft = new Draft(base, "restriction");
    base.content().forEach(particle -> draft.addContent(particles.narrower(particle)));
    if (base.value() != null) {
      draft.body.children.addAll(Facet.random(dice, base.value(), xsd11, false).tags());
    }
    draft.uses.replaceAll(
        use -> {
          if (use.definition().attributes.size() > 2 || dice.chance(60)) {
            return use;
          }
          Tag tag = Tag.xs("attribute").with("name", use.name()).with("type", use.type().name());
          draft.body.add(tag.with("use", dice.pick("required", "prohibited")));
          return new Attribute(use.name(), use.type(), tag);
        });
    return draft.finish();
  }

  Attribute attribute() {
    String name = "a" + attributes++;
    Simple type =
        dice.chance(8)
            ? dice.pick(List.of(SimpleTypes.ID, SimpleTypes.ID, SimpleTypes.IDREF))
            : simpleTypes.any();
    Tag tag = Tag.xs("attribute").with("name", name).with("type", type.name());
    if (dice.chance(25) && !type.equals(SimpleTypes.ID)) {
      tag.with(dice.pick("default", "default", "fixed"), dice.pick(type.good()));
    }
    return new Attribute(name, type, tag);
  }

  /** A type that is being made. */
  private final class Draft {
    final @Nullable TypeDefinition base;
    final Tag definition = Tag.xs("complexType").with("name", "C" + types++);
    final Tag body;
    final List<Particle> content = new ArrayList<>();
    final List<Attribute> uses = new ArrayList<>();
    @Nullable Simple value;
    @Nullable Wildcard anyAttribute;
    @Nullable Wildcard open;

    Draft(@Nullable TypeDefinition base, String method) {
      this.base = base;
      body = base == null ? definition : Tag.xs(method).with("base", base.name());
      if (base instanceof Complex complex) {
        value = complex.value();
        uses.addAll(complex.attributes());
        if (complex.definition().is("mixed")) {
          definition.with("mixed", true);
        }
      }
    }

    void addContent(Particle particle) {
      content.add(particle);
      body.add(Particles.tag(particle));
    }

    Draft addAttributes() {
      for (int i = dice.between(0, 2); i > 0; i--) {
        Attribute use = attribute();
        if (!use.definition().attributes.containsKey("default") && dice.chance(30)) {
          use.definition().with("use", "required");
        }
        uses.add(use);
        body.add(use.definition());
      }
      if (dice.chance(20)) {
        anyAttribute = Wildcards.random(dice, xsd11, true);
        body.add(anyAttribute.tag("anyAttribute"));
      }
      return this;
    }

    Complex finish() {
      if (asserts && dice.chance(50)) {
        body.add(constraints.assertion(content, uses, value));
      }
      if (base != null) {
        definition.add(Tag.xs(value == null ? "complexContent" : "simpleContent").add(body));
      }
      if (dice.chance(10)) {
        definition.with("block", dice.pick("extension", "restriction", "#all"));
      }
      String name = "t:" + definition.attributes.get("name");
      return new Complex(name, base, definition, value, content, uses, anyAttribute, open);
    }
  }
}
