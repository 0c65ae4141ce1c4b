package dev.xsdc.conformance.random;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the maker of documents knows of a schema. It is a guide to likely documents, not a judge:
 * only the validators say what is valid.
 */
final class Model {
  private Model() {}

  sealed interface TypeDefinition {
    String name();

    @Nullable TypeDefinition base();

    default boolean derivesFrom(TypeDefinition other) {
      TypeDefinition base = base();
      return name().equals(other.name()) || (base != null && base.derivesFrom(other));
    }
  }

  /**
   * A simple type.
   *
   * @param family the built-in type that it restricts, or "list" or "union"
   * @param good likely values, of which several spell the same one
   * @param near texts just outside the type
   * @param members those of a union
   */
  record Simple(
      String name,
      @Nullable Simple base,
      String family,
      List<String> good,
      List<String> near,
      List<Simple> members)
      implements TypeDefinition {}

  /**
   * A complex type, with what it inherits.
   *
   * @param value the type of simple content
   * @param open the wildcard of open content
   */
  record Complex(
      String name,
      @Nullable TypeDefinition base,
      Tag definition,
      @Nullable Simple value,
      List<Particle> content,
      List<Attribute> attributes,
      @Nullable Wildcard anyAttribute,
      @Nullable Wildcard open)
      implements TypeDefinition {
    boolean isAll() {
      return content.stream()
          .anyMatch(each -> each.term() instanceof Group group && group.compositor().equals("all"));
    }
  }

  record Attribute(String name, Simple type, Tag definition) {}

  record Particle(Term term, int min, int max) {
    static final int UNBOUNDED = Integer.MAX_VALUE;
  }

  sealed interface Term {}

  /**
   * An element declaration.
   *
   * @param alternatives the types by the value of the first attribute
   */
  record Element(
      String name,
      TypeDefinition type,
      Tag definition,
      boolean isGlobal,
      @Nullable Element head,
      Map<String, TypeDefinition> alternatives)
      implements Term {
    boolean substitutes(Element other) {
      return name.equals(other.name) || (head != null && head.substitutes(other));
    }
  }

  record Group(String compositor, List<Particle> particles) implements Term {}

  /**
   * A wildcard.
   *
   * @param prefixes those of the namespaces that it allows, each with its colon
   */
  record Wildcard(Map<String, String> properties, List<String> prefixes) implements Term {
    Tag tag(String name) {
      Tag tag = Tag.xs(name);
      tag.attributes.putAll(properties);
      return tag;
    }
  }

  /** A whole schema. Its root is the last element. */
  record Grammar(
      Tag document,
      List<TypeDefinition> types,
      List<Element> elements,
      List<Attribute> attributes) {}
}
