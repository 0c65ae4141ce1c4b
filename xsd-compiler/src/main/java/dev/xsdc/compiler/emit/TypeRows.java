package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.plan.ComponentNames;
import dev.xsdc.compiler.plan.Identifiers;
import dev.xsdc.compiler.plan.TypeRow;
import dev.xsdc.compiler.plan.WildcardPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;

/** The rows of type definitions. */
final class TypeRows {
  private final ComponentNames names;
  private final SimpleTypeEmitter simpleTypes;
  private final ContentEmitter contents;
  private final AttributesEmitter attributes;
  private final Function<ComplexTypeDefinition, CodeBlock> assertions;
  private final Map<WildcardPlan, CodeBlock> wildcards = new HashMap<>();

  TypeRows(
      ComponentNames names,
      SimpleTypeEmitter simpleTypes,
      ContentEmitter contents,
      AttributesEmitter attributes,
      Function<ComplexTypeDefinition, CodeBlock> assertions) {
    this.names = names;
    this.simpleTypes = simpleTypes;
    this.contents = contents;
    this.attributes = attributes;
    this.assertions = assertions;
  }

  void type(TypeRow plan, TableWriter out) {
    TypeDefinition type = plan.definition();
    String start =
        type instanceof SimpleTypeDefinition
            ? "simple"
            : type.derivationMethod() == Derivation.EXTENSION ? "extension" : "restricts";
    out.row(start).number(Kind.TYPE, plan.base());
    if (plan.value() != null) {
      addValue(out, plan, plan.value());
    }
    if (type instanceof ComplexTypeDefinition complex) {
      out.flag(complex.isAbstract(), "isAbstract").blocks(complex.prohibitedSubstitutions());
      if (plan.complex() != null) {
        addChildren(out, complex, plan.complex());
        addAttributes(out, complex, plan.complex());
        if (!complex.assertions().isEmpty()) {
          out.call("asserts").object(assertions.apply(complex));
        }
      }
    }
    out.at(type.location());
  }

  private void addValue(TableWriter out, TypeRow plan, SimpleTypeDefinition value) {
    out.call("value")
        .object(simpleTypes.reference(value))
        .flag(plan.identifiers() == Identifiers.ONE_ID, "isId")
        .flag(plan.identifiers() == Identifiers.SOME, "holdsIdentifiers");
    if (plan.item() >= 0) {
      out.call("listOf").number(Kind.TYPE, plan.item());
    }
    if (!plan.members().isEmpty()) {
      String owner = names.of(plan.definition());
      out.call("unionOf")
          .list(owner, "MEMBER_TYPES", plan.members())
          .list(owner, "SUBSTITUTE_TYPES", plan.substitutes());
    }
  }

  private void addChildren(TableWriter out, ComplexTypeDefinition type, TypeRow.Complex plan) {
    if (plan.children() != null && type.contentType() instanceof ContentType.Elements content) {
      out.call(content.mixed() ? "mixed" : "elements").object(contents.reference(plan.children()));
    }
    if (!plan.localElementTypes().isEmpty()) {
      out.call("localElementTypes")
          .list(names.of(type), "LOCAL_ELEMENT_TYPES", columns(plan.localElementTypes()));
    }
  }

  private void addAttributes(TableWriter out, ComplexTypeDefinition type, TypeRow.Complex plan) {
    if (!plan.uses().isEmpty()) {
      int required = 0;
      for (AttributeUse use : type.attributeUses()) {
        required += use.required() ? 1 : 0;
      }
      out.call("attributes")
          .object(attributes.reference(plan.attributes()))
          .count("required", required)
          .list(names.of(type), "ATTRIBUTES", plan.uses());
    }
    if (plan.attributeWildcard() != null) {
      out.call("anyAttribute")
          .object(wildcards.computeIfAbsent(plan.attributeWildcard(), Literals::wildcard));
    }
    out.flag(plan.activeDefaults(), "activeDefaults");
    if (!plan.localAttributeTypes().isEmpty()) {
      out.call("localAttributeTypes")
          .list(names.of(type), "LOCAL_ATTRIBUTE_TYPES", columns(plan.localAttributeTypes()));
    }
  }

  private static List<Integer> columns(SortedMap<Integer, Integer> types) {
    List<Integer> columns = new ArrayList<>(types.keySet());
    columns.addAll(types.values());
    return columns;
  }
}
