package dev.xsdc.conformance.random;

import dev.xsdc.conformance.random.Model.Attribute;
import dev.xsdc.conformance.random.Model.Complex;
import dev.xsdc.conformance.random.Model.Element;
import dev.xsdc.conformance.random.Model.Grammar;
import dev.xsdc.conformance.random.Model.Group;
import dev.xsdc.conformance.random.Model.Particle;
import dev.xsdc.conformance.random.Model.Simple;
import dev.xsdc.conformance.random.Model.TypeDefinition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Makes one schema, from its simple types up to its root. Most, but not all, are valid. */
final class SchemaMaker {
  private final Dice dice;
  private final Dialect dialect;
  private final Tag schema = declareNamespaces(Tag.xs("schema"));
  private final SimpleTypes simpleTypes;
  private final ComplexTypes complexTypes;
  private final Constraints constraints;
  private final List<Complex> types = new ArrayList<>();
  private final List<Element> globals = new ArrayList<>();
  private int names;

  SchemaMaker(Dice dice, Dialect dialect) {
    this.dice = dice;
    this.dialect = dialect;
    simpleTypes = new SimpleTypes(dice, dialect, schema);
    constraints = new Constraints(dice);
    complexTypes =
        new ComplexTypes(
            dice,
            dialect,
            simpleTypes,
            new Particles(dice, dialect.xsd11(), this::child),
            constraints);
  }

  /** The prefixes t and u are for one namespace, so that equal names can be spelled apart. */
  static Tag declareNamespaces(Tag root) {
    return root.with("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI)
        .with("xmlns:t", "urn:t")
        .with("xmlns:u", "urn:t")
        .with("xmlns:o", "urn:o");
  }

  Grammar make() {
    schema.with("targetNamespace", "urn:t").with("elementFormDefault", "qualified");
    Attribute global = complexTypes.attribute();
    schema.add(global.definition());
    for (int i = dice.between(1, 3); i > 0; i--) {
      addFamily();
      for (int j = dice.between(0, 2); j > 0; j--) {
        addSubstitutionGroup();
      }
    }
    List<Particle> children = new ArrayList<>();
    for (int i = dice.between(1, 3); i > 0; i--) {
      Element child = child();
      if (children.stream()
          .noneMatch(
              each ->
                  each.term() instanceof Element other
                      && (other.substitutes(child) || child.substitutes(other)))) {
        children.add(new Particle(child, 1, 1));
      }
    }
    Complex root =
        add(
            complexTypes.of(
                List.of(new Particle(new Group("choice", children), 1, Particle.UNBOUNDED))));
    addGlobal(element(root, true, null, 70));
    List<TypeDefinition> all = new ArrayList<>(simpleTypes.made());
    all.addAll(types);
    return new Grammar(schema, all, globals, List.of(global));
  }

  /** A type, and some that derive from it. */
  private void addFamily() {
    List<Complex> family = new ArrayList<>(List.of(add(complexTypes.fresh())));
    for (int i = dice.between(0, 3); i > 0; i--) {
      Complex base = dice.pick(family);
      // XSD 1.0 lets nothing extend a mixed all-group, and xsdc follows 1.1 in that.
      boolean isClosed = !dialect.xsd11() && base.definition().is("mixed") && base.isAll();
      // Xerces keeps the empty sequence that a mixed extension may have, and refuses to restrict
      // it.
      boolean isOnlyExtended =
          base.content().size() > 1
              || (!dialect.xsd11() && base.definition().is("mixed") && base.base() != null);
      family.add(
          add(
              !isClosed && (isOnlyExtended || dice.chance(55))
                  ? complexTypes.extension(base)
                  : complexTypes.restriction(base)));
    }
    if (family.size() > 1 && dice.chance(15)) {
      family.get(0).definition().with("abstract", true);
    }
  }

  private void addSubstitutionGroup() {
    List<Element> group = new ArrayList<>(List.of(addGlobal(element(anyType(), true, null, 25))));
    for (int i = dice.between(0, 3); i > 0; i--) {
      Element head = dice.pick(group);
      group.add(addGlobal(element(derived(head.type()), true, head, 10)));
    }
    if (group.size() > 1 && dice.chance(25)) {
      group.get(0).definition().with("abstract", true);
    }
  }

  private TypeDefinition derived(TypeDefinition base) {
    if (base instanceof Simple simple) {
      return dice.chance(40) ? simpleTypes.narrower(simple) : simple;
    }
    return dice.pick(types.stream().filter(type -> type.derivesFrom(base)).toList());
  }

  private TypeDefinition anyType() {
    return types.isEmpty() || dice.chance(40) ? simpleTypes.any() : dice.pick(types);
  }

  private Element child() {
    // A local declaration is copied into restrictions, where the name of a key would come twice.
    return !globals.isEmpty() && dice.chance(35)
        ? dice.pick(globals)
        : element(anyType(), false, null, 0);
  }

  private Element element(
      TypeDefinition type, boolean isGlobal, @Nullable Element head, int chanceOfKeys) {
    String name = (isGlobal ? "g" : "e") + names++;
    Tag tag = Tag.xs("element").with("name", name).with("type", type.name());
    if (head != null) {
      tag.with("substitutionGroup", "t:" + head.name());
    }
    if (!dialect.asserts() && dice.chance(25)) {
      tag.with("nillable", true);
    }
    if (dice.chance(12)) {
      tag.with("block", dice.pick("extension", "restriction", "substitution", "#all"));
    }
    Simple value = type instanceof Complex complex ? complex.value() : (Simple) type;
    if (value != null && dice.chance(25)) {
      tag.with(dice.pick("default", "default", "fixed"), dice.pick(value.good()));
    }
    Map<String, TypeDefinition> alternatives = new LinkedHashMap<>();
    if (dialect.xsd11() && type instanceof Complex complex && dice.chance(30)) {
      addAlternatives(tag, complex, alternatives);
    }
    if (type instanceof Complex complex && dice.chance(chanceOfKeys)) {
      constraints.addKeys(tag, complex);
    }
    return new Element(name, type, tag, isGlobal, head, alternatives);
  }

  /** They test an attribute of the declared type, which they see untyped. */
  private void addAlternatives(Tag tag, Complex type, Map<String, TypeDefinition> alternatives) {
    if (type.attributes().isEmpty()) {
      return;
    }
    Attribute tested = type.attributes().get(0);
    for (int i = dice.between(1, 2); i > 0; i--) {
      String value = dice.pick(tested.type().good());
      TypeDefinition chosen = derived(type);
      alternatives.putIfAbsent(value, chosen);
      tag.add(
          Tag.xs("alternative")
              .with("test", "@" + tested.name() + " = '" + value + "'")
              .with("type", chosen.name()));
    }
    // Xerces lets a nilled element have the type xs:error.
    if (!tag.is("nillable") && dice.chance(30)) {
      tag.add(
          Tag.xs("alternative")
              .with("test", "not(@" + tested.name() + ")")
              .with("type", "xs:error"));
    }
  }

  private Complex add(Complex type) {
    types.add(type);
    schema.add(type.definition());
    return type;
  }

  private Element addGlobal(Element element) {
    globals.add(element);
    schema.add(element.definition());
    return element;
  }
}
