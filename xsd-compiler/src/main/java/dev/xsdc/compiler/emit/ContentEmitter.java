package dev.xsdc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.OpenContentModel;
import dev.xsdc.runtime.spi.content.SubstitutionGroup;
import dev.xsdc.runtime.spi.content.Wildcard;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes a class for each content model, and for each large substitution group. */
final class ContentEmitter {
  private final GeneratedClasses classes;
  private final NameConstants names;
  private final IdentityHashMap<ContentPlan, CodeBlock> emitted = new IdentityHashMap<>();
  private final Map<Match.Group, CodeBlock> groups = new HashMap<>();

  /** The plans that became tables, which know no state beyond their own and so cannot be bases. */
  private final Set<ContentPlan> tables = Collections.newSetFromMap(new IdentityHashMap<>());

  ContentEmitter(GeneratedClasses classes, NameConstants names) {
    this.classes = classes;
    this.names = names;
  }

  /** An expression of the type {@link ContentModel}. */
  CodeBlock reference(ContentPlan plan) {
    CodeBlock model = emitted.get(plan);
    if (model == null) {
      model = emit(plan);
      emitted.put(plan, model);
    }
    ContentPlan.Open open = plan.openContent();
    return open == null
        ? model
        : CodeBlock.of(
            "$T.$L($L, $L)",
            OpenContentModel.class,
            open.interleaved() ? "interleave" : "suffix",
            model,
            Literals.wildcard(open.wildcard()));
  }

  private CodeBlock emit(ContentPlan plan) {
    ContentPlan.Machine machine = plan.machine();
    CodeBlock base = null;
    if (machine instanceof ContentPlan.Automaton automaton && automaton.base() != null) {
      base = reference(automaton.base());
      if (tables.contains(automaton.base())) {
        base = null;
        machine = new ContentPlan.Automaton(automaton.automaton(), null);
      }
    }
    List<Match> terms = machine.positions().stream().flatMap(List::stream).distinct().toList();
    CodeBlock elementNames =
        Literals.numbers(
            terms.stream()
                .filter(Match.Element.class::isInstance)
                .map(term -> ((Match.Element) term).name())
                .distinct()
                .toList());
    ClassName name = classes.reserve(plan.hint(), "Content");
    List<Match> wildcards = terms.stream().filter(WildcardPlan.class::isInstance).toList();
    Function<Match, CodeBlock> nameClass =
        term ->
            term instanceof Match.Group group
                ? group(group)
                : CodeBlock.of("ANY_$L", wildcards.indexOf(term) + 1);
    TypeSpec.Builder type =
        GeneratedClasses.classBuilder(name)
            .addJavadoc(
                "The children of $L, $L.\n",
                JavaText.comment(plan.hint()),
                JavaText.origin(plan.location()));
    for (Match wildcard : wildcards) {
      type.addField(
          constant(
              Wildcard.class,
              nameClass.apply(wildcard).toString(),
              Literals.wildcard((WildcardPlan) wildcard)));
    }
    ContentCode code = ContentCode.of(machine, names, nameClass);
    if (code == null) {
      tables.add(plan);
      CodeBlock table = ContentTables.construct(machine, elementNames, nameClass);
      type.addField(constant(ContentModel.class, "INSTANCE", table));
    } else {
      CodeBlock.Builder arguments = elementNames.toBuilder();
      terms.stream()
          .filter(term -> !(term instanceof Match.Element))
          .forEach(term -> arguments.add(", $L", nameClass.apply(term)));
      type.superclass(ContentModel.class)
          .addField(constant(ContentModel.class, "INSTANCE", CodeBlock.of("new $T()", name)))
          .addMethod(
              MethodSpec.constructorBuilder().addStatement("super($L)", arguments.build()).build())
          .addMethods(code.methods(base));
    }
    classes.add(name, type.build());
    return CodeBlock.of("$T.INSTANCE", name);
  }

  private CodeBlock group(Match.Group group) {
    return groups.computeIfAbsent(group, this::emitGroup);
  }

  private CodeBlock emitGroup(Match.Group group) {
    ClassName name = classes.reserve(group.head(), "Group");
    CodeBlock members =
        CodeBlock.of(
            "new $T($L)", SubstitutionGroup.class, JavaText.string(group.members().toString()));
    classes.add(
        name,
        GeneratedClasses.classBuilder(name)
            .addJavadoc("The substitution group of $L.\n", JavaText.comment(group.head()))
            .addField(constant(SubstitutionGroup.class, "MEMBERS", members))
            .build());
    return CodeBlock.of("$T.MEMBERS", name);
  }

  private static FieldSpec constant(Class<?> type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }
}
