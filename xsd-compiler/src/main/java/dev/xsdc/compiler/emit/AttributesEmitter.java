package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.datatype.TypePlan;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.plan.AttributesPlan;
import dev.xsdc.runtime.spi.AttributeCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a class for each distinct check of attributes. */
final class AttributesEmitter {
  /** This many keep a method below HotSpot's limit; more go on in another class. */
  private static final int CASES_PER_CLASS = 200;

  private static final CodeBlock NONE = CodeBlock.of("$T.NONE", AttributeCheck.class);

  private final GeneratedClasses classes;
  private final ComponentConstants components;
  private final Datatypes datatypes;
  private final SimpleTypeEmitter simpleTypes;
  private final IdentityHashMap<AttributesPlan, CodeBlock> byPlan = new IdentityHashMap<>();
  private final Map<List<@Nullable Object>, CodeBlock> byBehaviour = new HashMap<>();

  AttributesEmitter(
      GeneratedClasses classes,
      ComponentConstants components,
      Datatypes datatypes,
      SimpleTypeEmitter simpleTypes) {
    this.classes = classes;
    this.components = components;
    this.datatypes = datatypes;
    this.simpleTypes = simpleTypes;
  }

  /** An expression of the type {@link AttributeCheck}. */
  CodeBlock reference(AttributesPlan plan) {
    CodeBlock check = byPlan.get(plan);
    if (check == null) {
      check = plan.base() == null ? NONE : reference(plan.base());
      for (List<AttributesPlan.Case> cases : Chunks.of(plan.cases(), CASES_PER_CLASS)) {
        CodeBlock rest = check;
        check = byBehaviour.computeIfAbsent(behaviour(cases, rest), key -> emit(plan, cases, rest));
      }
      byPlan.put(plan, check);
    }
    return check;
  }

  private List<@Nullable Object> behaviour(List<AttributesPlan.Case> cases, CodeBlock rest) {
    List<@Nullable Object> behaviour = new ArrayList<>();
    behaviour.add(classes.ownerOf(rest));
    for (AttributesPlan.Case each : cases) {
      behaviour.add(each.name());
      behaviour.add(outcome(each));
    }
    return behaviour;
  }

  /** Equal for the attributes that are checked alike. */
  private List<Object> outcome(AttributesPlan.Case attribute) {
    TypePlan type = datatypes.plan(attribute.type());
    return type.acceptsEverything()
        ? List.of(attribute.required())
        : List.of(attribute.required(), type);
  }

  private CodeBlock emit(AttributesPlan plan, List<AttributesPlan.Case> cases, CodeBlock rest) {
    Map<List<Object>, List<AttributesPlan.Case>> alike = new LinkedHashMap<>();
    cases.forEach(each -> alike.computeIfAbsent(outcome(each), key -> new ArrayList<>()).add(each));
    CodeText body = new CodeText().add("return switch (name) {\n");
    for (List<AttributesPlan.Case> group : alike.values()) {
      StringJoiner labels = new StringJoiner(", ", "  case ", " -> ");
      group.forEach(each -> labels.add(components.name(each.name())));
      addOutcome(body.add(labels.toString()), group.get(0));
    }
    if (classes.ownerOf(rest) == null) {
      body.add("  default -> LOOK_CLOSER;\n};\n");
    } else {
      body.add("  default -> ").add(rest).add(".check(name, value);\n};\n");
    }
    ClassName name = classes.reserve(plan.hint(), "Attributes");
    classes.addDeferred(name, () -> write(plan, name, body));
    return classes.instance(name);
  }

  private void addOutcome(CodeText code, AttributesPlan.Case attribute) {
    if (datatypes.plan(attribute.type()).acceptsEverything()) {
      code.add(attribute.required() ? "REQUIRED;\n" : "OPTIONAL;\n");
    } else {
      code.add(attribute.required() ? "required(value.is(" : "optional(value.is(")
          .add(simpleTypes.reference(attribute.type()))
          .add("));\n");
    }
  }

  private static TypeSpec write(AttributesPlan plan, ClassName name, CodeText body) {
    return GeneratedClasses.singletonBuilder(name, AttributeCheck.class)
        .addJavadoc(
            "The attributes of $L ($L).\n",
            JavaText.comment(plan.hint()),
            JavaText.origin(plan.location()))
        .addMethod(
            Literals.override("check", int.class)
                .addParameter(int.class, "name")
                .addParameter(AttributeCheck.Value.class, "value")
                .addCode(body.build())
                .build())
        .build();
  }
}
