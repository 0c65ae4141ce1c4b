package dev.xsdc.conformance.random;

import static java.util.Objects.requireNonNull;

import dev.xsdc.conformance.random.Model.Attribute;
import dev.xsdc.conformance.random.Model.Complex;
import dev.xsdc.conformance.random.Model.Element;
import dev.xsdc.conformance.random.Model.Grammar;
import dev.xsdc.conformance.random.Model.Group;
import dev.xsdc.conformance.random.Model.Particle;
import dev.xsdc.conformance.random.Model.Simple;
import dev.xsdc.conformance.random.Model.TypeDefinition;
import dev.xsdc.conformance.random.Model.Wildcard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Makes one document that follows a schema, except perhaps at one of its choices. */
final class DocumentMaker {
  /** Past this, only what is required is made. */
  private static final int ENOUGH_ELEMENTS = 14;

  /** A member of a substitution group can require its own head, without end. */
  private static final int MOST_ELEMENTS = 100;

  private final Grammar grammar;
  private final Dice dice;
  private final int mistake;
  private int choices;
  private int elements;

  private DocumentMaker(Grammar grammar, long seed, int mistake) {
    this.grammar = grammar;
    this.dice = new Dice(seed);
    this.mistake = mistake;
  }

  static Tag make(Grammar grammar, Dice dice) {
    long seed = dice.seed();
    DocumentMaker faithful = new DocumentMaker(grammar, seed, -1);
    Tag document = faithful.root();
    return dice.chance(55)
        ? document
        : new DocumentMaker(grammar, seed, dice.between(0, faithful.choices - 1)).root();
  }

  /** Marks a place for a mistake, and says whether this is the one. */
  private boolean errs() {
    return choices++ == mistake;
  }

  private Tag root() {
    Tag root = element(grammar.elements().get(grammar.elements().size() - 1));
    return SchemaMaker.declareNamespaces(root)
        .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
  }

  private Tag element(Element declared) {
    elements++;
    Element element = declared;
    if (declared.isGlobal()) {
      List<Element> members =
          grammar.elements().stream()
              .filter(each -> each.substitutes(declared) && !each.definition().is("abstract"))
              .toList();
      element = errs() ? dice.pick(grammar.elements()) : dice.pick(members);
    }
    Tag tag = new Tag(dice.pick("t:", "t:", "u:") + element.name());
    TypeDefinition type = element.type();
    String tested = null;
    if (!element.alternatives().isEmpty() && dice.chance(60)) {
      tested = dice.pick(List.copyOf(element.alternatives().keySet()));
      type = errs() ? type : requireNonNull(element.alternatives().get(tested));
    }
    // Xerces does not check a default against a member of the declared union.
    if (!(hasDefault(element.definition())
        && type instanceof Simple simple
        && !simple.members().isEmpty())) {
      type = chooseType(tag, type);
    }
    if (type instanceof Complex complex) {
      addAttributes(tag, complex);
      if (tested != null && !complex.attributes().isEmpty()) {
        tag.with(complex.attributes().get(0).name(), tested);
      }
    }
    if (element.definition().is("nillable") ? dice.chance(25) : errs()) {
      String nil = dice.pick("true", "1", "false");
      tag.with("xsi:nil", nil);
      if (!nil.equals("false") && !errs()) {
        return tag;
      }
    }
    addContent(tag, type, element.definition());
    return tag;
  }

  private TypeDefinition chooseType(Tag tag, TypeDefinition declared) {
    boolean isAbstract = declared instanceof Complex complex && complex.definition().is("abstract");
    List<TypeDefinition> derived =
        new ArrayList<>(declared instanceof Simple simple ? simple.members() : List.of());
    grammar.types().stream().filter(each -> each.derivesFrom(declared)).forEach(derived::add);
    TypeDefinition type;
    if (errs()) {
      type = dice.pick(grammar.types());
    } else if (!derived.isEmpty() && (isAbstract || dice.chance(20))) {
      type = dice.pick(derived);
    } else {
      return declared;
    }
    tag.with("xsi:type", type.name());
    return type;
  }

  private void addAttributes(Tag tag, Complex type) {
    for (Attribute attribute : type.attributes()) {
      String use = attribute.definition().attributes.getOrDefault("use", "");
      if (use.isEmpty() ? dice.chance(65) : use.equals("required") != errs()) {
        tag.with(attribute.name(), value(attribute.type(), attribute.definition()));
      }
    }
    Wildcard wildcard = type.anyAttribute();
    if (wildcard == null ? errs() : dice.chance(50)) {
      String prefix = prefix(wildcard);
      Attribute global = dice.pick(grammar.attributes());
      tag.with(
          prefix + (prefix.equals("t:") ? global.name() : dice.pick("x", "x", "y")),
          value(global.type(), global.definition()));
    }
  }

  private void addContent(Tag tag, TypeDefinition type, Tag declaration) {
    Simple value = type instanceof Complex complex ? complex.value() : (Simple) type;
    if (value != null) {

      tag.text = hasDefault(declaration) && dice.chance(40) ? "" : value(value, declaration);
    } else if (type instanceof Complex complex) {
      complex.content().forEach(particle -> addParticle(tag.children, particle));
      if (complex.open() != null && elements < ENOUGH_ELEMENTS && dice.chance(60)) {
        int end = tag.children.size();
        tag.children.add(dice.chance(60) ? end : dice.between(0, end), wild(complex.open()));
      }
      if (complex.definition().is("mixed") || errs()) {
        tag.text = dice.pick("text", " ", "");
      }
      if (tag.children.size() > 1 && errs()) {
        Collections.swap(tag.children, 0, dice.between(1, tag.children.size() - 1));
      }
    }
    if (errs()) {
      tag.add(wild(null));
    }
  }

  private static boolean hasDefault(Tag declaration) {
    return declaration.attributes.containsKey("default")
        || declaration.attributes.containsKey("fixed");
  }

  private void addParticle(List<Tag> children, Particle particle) {
    int most =
        elements < ENOUGH_ELEMENTS ? Math.min(particle.max(), particle.min() + 3) : particle.min();
    int count = dice.between(particle.min(), most);
    if (errs()) {
      count =
          particle.max() == Particle.UNBOUNDED || dice.chance(50)
              ? particle.min() - 1
              : particle.max() + 1;
    }
    for (int i = 0; i < count && elements < MOST_ELEMENTS; i++) {
      if (particle.term() instanceof Element element) {
        children.add(element(element));
      } else if (particle.term() instanceof Wildcard wildcard) {
        children.add(wild(wildcard));
      } else if (particle.term() instanceof Group group) {
        List<Particle> members =
            switch (group.compositor()) {
              case "choice" -> List.of(dice.pick(group.particles()));
              case "all" -> dice.shuffled(group.particles());
              default -> group.particles();
            };
        members.forEach(member -> addParticle(children, member));
      }
    }
  }

  private Tag wild(@Nullable Wildcard wildcard) {
    String prefix = prefix(wildcard);
    if (prefix.equals("t:") && elements < ENOUGH_ELEMENTS && dice.chance(80)) {
      return element(dice.pick(grammar.elements()));
    }
    Tag tag = new Tag(prefix + dice.pick("x", "x", "y"));
    if (elements++ < ENOUGH_ELEMENTS && dice.chance(30)) {
      if (dice.chance(50)) {
        return tag.add(element(grammar.elements().get(0)));
      }
      TypeDefinition type = dice.pick(grammar.types());
      if (type instanceof Complex complex) {
        addAttributes(tag, complex);
      }
      addContent(tag.with("xsi:type", type.name()), type, Tag.xs("element"));
    }
    return tag;
  }

  private String prefix(@Nullable Wildcard wildcard) {
    return wildcard == null || errs() ? dice.pick("t:", "o:", "") : dice.pick(wildcard.prefixes());
  }

  private String value(Simple type, Tag declaration) {
    if (errs()) {
      return dice.pick(dice.chance(70) ? type.near() : type.good());
    }
    String fixed = declaration.attributes.get("fixed");
    return fixed != null && dice.chance(85) ? fixed : dice.pick(type.good());
  }
}
