package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Wildcard;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.namespace.QName;

/**
 * The locally declared types (XSD 1.1 Part 1, 3.4.4.1) of the names that a wildcard can match. The
 * type that governs such an element or attribute must be derived from them (cvc-complex-type.5).
 */
final class LocalTypes {
  private final boolean xsd11;
  private final Numbers numbers;
  private final Terms terms;

  LocalTypes(Schema schema, Numbers numbers, Terms terms) {
    xsd11 = schema.version() == XsdVersion.V1_1;
    this.numbers = numbers;
    this.terms = terms;
  }

  SortedMap<Integer, Integer> ofElements(ComplexTypeDefinition type) {
    SortedMap<Integer, Integer> types = new TreeMap<>();
    if (!xsd11 || !(type.contentType() instanceof ContentType.Elements content)) {
      return types;
    }
    List<Wildcard> wildcards = new ArrayList<>();
    for (Term term : Terms.leaves(content.particle())) {
      if (term instanceof Wildcard wildcard) {
        wildcards.add(wildcard);
      }
    }
    if (content.openContent() != null) {
      wildcards.add(content.openContent().wildcard());
    }
    for (ComplexTypeDefinition ancestor :
        wildcards.isEmpty() ? List.<ComplexTypeDefinition>of() : lineage(type)) {
      if (ancestor.contentType() instanceof ContentType.Elements elements) {
        terms
            .contained(elements.particle())
            .forEach((name, element) -> add(types, wildcards, name, element.type()));
      }
    }
    return types;
  }

  SortedMap<Integer, Integer> ofAttributes(ComplexTypeDefinition type) {
    SortedMap<Integer, Integer> types = new TreeMap<>();
    if (!xsd11 || type.attributeWildcard() == null) {
      return types;
    }
    for (ComplexTypeDefinition ancestor : lineage(type)) {
      for (AttributeUse use : ancestor.attributeUses()) {
        add(
            types,
            List.of(type.attributeWildcard()),
            use.declaration().name(),
            use.declaration().type());
      }
    }
    type.attributeUses().forEach(use -> types.remove(numbers.symbols.of(use.declaration().name())));
    return types;
  }

  private void add(
      Map<Integer, Integer> types, List<Wildcard> wildcards, QName name, TypeDefinition type) {
    if (wildcards.stream()
        .anyMatch(
            wildcard ->
                wildcard.processContents() != Wildcard.ProcessContents.SKIP
                    && wildcard.constraint().allows(name))) {
      types.putIfAbsent(numbers.symbols.of(name), numbers.type(type));
    }
  }

  /** The type and its complex ancestors, the nearest first. */
  private static List<ComplexTypeDefinition> lineage(ComplexTypeDefinition type) {
    List<ComplexTypeDefinition> lineage = new ArrayList<>();
    for (TypeDefinition next = type;
        next instanceof ComplexTypeDefinition complex;
        next = next.base()) {
      lineage.add(complex);
    }
    return lineage;
  }
}
