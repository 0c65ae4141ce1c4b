package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.emit.datatype.SimpleTypeEmitter;
import dev.xsdc.compiler.plan.AttributesPlan;
import dev.xsdc.runtime.spi.AttributeCheck;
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

  private final GeneratedClasses classes;
  private final NameConstants names;
  private final Datatypes datatypes;
  private final SimpleTypeEmitter simpleTypes;
  private final IdentityHashMap<AttributesPlan, CodeBlock> byPlan = new IdentityHashMap<>();
  private final Map<String, CodeBlock> byCode = new HashMap<>();

  AttributesEmitter(
      GeneratedClasses classes,
      NameConstants names,
      Datatypes datatypes,
      SimpleTypeEmitter simpleTypes) {
    this.classes = classes;
    this.names = names;
    this.datatypes = datatypes;
    this.simpleTypes = simpleTypes;
  }

  /** An expression of the type {@link AttributeCheck}. */
  CodeBlock reference(AttributesPlan plan) {
    CodeBlock check = byPlan.get(plan);
    if (check == null) {
      check = plan.base() == null ? null : reference(plan.base());
      for (List<AttributesPlan.Case> cases : Chunks.of(plan.cases(), CASES_PER_CLASS)) {
        CodeBlock body = body(cases, check);
        check = byCode.computeIfAbsent(body.toString(), code -> emit(plan, body));
      }
      check = check == null ? CodeBlock.of("$T.NONE", AttributeCheck.class) : check;
      byPlan.put(plan, check);
    }
    return check;
  }

  private CodeBlock body(List<AttributesPlan.Case> cases, @Nullable CodeBlock rest) {
    Map<CodeBlock, StringJoiner> labelsByOutcome = new LinkedHashMap<>();
    for (AttributesPlan.Case each : cases) {
      labelsByOutcome
          .computeIfAbsent(outcome(each), key -> new StringJoiner(", "))
          .add(names.of(each.name()));
    }
    CodeBlock.Builder body = CodeBlock.builder().add("return switch (name) {\n").indent();
    labelsByOutcome.forEach(
        (outcome, labels) -> body.add("case $L -> $L;\n", labels.toString(), outcome));
    CodeBlock otherwise =
        rest == null ? CodeBlock.of("LOOK_CLOSER") : CodeBlock.of("$L.check(name, value)", rest);
    return body.add("default -> $L;\n", otherwise).unindent().add("};\n").build();
  }

  private CodeBlock outcome(AttributesPlan.Case attribute) {
    if (datatypes.plan(attribute.type()).acceptsEverything()) {
      return CodeBlock.of(attribute.required() ? "REQUIRED" : "OPTIONAL");
    }
    return CodeBlock.of(
        "$L(value.is($L))",
        attribute.required() ? "required" : "optional",
        simpleTypes.reference(attribute.type()));
  }

  private CodeBlock emit(AttributesPlan plan, CodeBlock body) {
    ClassName name = classes.reserve(plan.hint(), "Attributes");
    classes.add(
        name,
        GeneratedClasses.singletonBuilder(name, AttributeCheck.class)
            .addJavadoc(
                "The attributes of $L, $L.\n",
                JavaText.comment(plan.hint()),
                JavaText.origin(plan.location()))
            .addMethod(
                Literals.override("check", int.class)
                    .addParameter(int.class, "name")
                    .addParameter(AttributeCheck.Value.class, "value")
                    .addCode(body)
                    .build())
            .build());
    return CodeBlock.of("$T.INSTANCE", name);
  }
}
