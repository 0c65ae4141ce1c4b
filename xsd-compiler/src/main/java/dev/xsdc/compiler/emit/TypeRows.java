package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.plan.Identifiers;
import dev.xsdc.compiler.plan.TypeRow;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;

/** The rows of type definitions. */
final class TypeRows {
  private final SimpleTypeEmitter simpleTypes;
  private final ContentEmitter contents;
  private final AttributesEmitter attributes;
  private final Function<ComplexTypeDefinition, CodeBlock> assertions;

  TypeRows(
      SimpleTypeEmitter simpleTypes,
      ContentEmitter contents,
      AttributesEmitter attributes,
      Function<ComplexTypeDefinition, CodeBlock> assertions) {
    this.simpleTypes = simpleTypes;
    this.contents = contents;
    this.attributes = attributes;
    this.assertions = assertions;
  }

  RowCode type(TypeRow plan) {
    TypeDefinition type = plan.definition();
    String start =
        type instanceof SimpleTypeDefinition
            ? "simple"
            : type.derivationMethod() == Derivation.EXTENSION ? "extension" : "restricts";
    String comment = type.name() == null ? "The type of " + plan.hint() : plan.hint();
    RowCode row = new RowCode(CodeBlock.of("$L($L)", start, plan.base()), comment);
    if (plan.value() != null) {
      addValue(row, plan, plan.value());
    }
    if (type instanceof ComplexTypeDefinition complex) {
      row.flag(complex.isAbstract(), "isAbstract").blocks(complex.prohibitedSubstitutions());
      if (plan.complex() != null) {
        addChildren(row, complex, plan.complex());
        addAttributes(row, complex, plan.complex());
        if (!complex.assertions().isEmpty()) {
          row.call("asserts($L)", assertions.apply(complex));
        }
      }
    }
    return row.at(type.location());
  }

  private void addValue(RowCode row, TypeRow plan, SimpleTypeDefinition value) {
    row.call("value($L)", simpleTypes.reference(value))
        .flag(plan.identifiers() == Identifiers.ONE_ID, "isId")
        .flag(plan.identifiers() == Identifiers.SOME, "holdsIdentifiers");
    if (plan.item() >= 0) {
      row.call("listOf($L)", plan.item());
    }
    if (!plan.members().isEmpty()) {
      row.call(
          "unionOf($L, $L)",
          Literals.numbers(plan.members()),
          Literals.numbers(plan.substitutes()));
    }
  }

  private void addChildren(RowCode row, ComplexTypeDefinition type, TypeRow.Complex plan) {
    if (plan.children() != null && type.contentType() instanceof ContentType.Elements content) {
      row.call(
          "$L($L)", content.mixed() ? "mixed" : "elements", contents.reference(plan.children()));
    }
    addLocalTypes(row, "localElementTypes", plan.localElementTypes());
  }

  private void addAttributes(RowCode row, ComplexTypeDefinition type, TypeRow.Complex plan) {
    if (!plan.uses().isEmpty()) {
      row.call(
          "attributes($L, $L, $L)",
          attributes.reference(plan.attributes()),
          type.attributeUses().stream().filter(AttributeUse::required).count(),
          Literals.numbers(plan.uses()));
    }
    if (plan.attributeWildcard() != null) {
      row.call("anyAttribute($L)", Literals.wildcard(plan.attributeWildcard()));
    }
    row.flag(plan.activeDefaults(), "activeDefaults");
    addLocalTypes(row, "localAttributeTypes", plan.localAttributeTypes());
  }

  private static void addLocalTypes(RowCode row, String method, SortedMap<Integer, Integer> types) {
    if (!types.isEmpty()) {
      List<Integer> pairs = new ArrayList<>(types.keySet());
      pairs.addAll(types.values());
      row.call("$L($L)", method, Literals.numbers(pairs));
    }
  }
}
