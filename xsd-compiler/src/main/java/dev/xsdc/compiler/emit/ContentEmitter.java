package dev.xsdc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.plan.ContentPlan;
import dev.xsdc.compiler.plan.Match;
import dev.xsdc.compiler.plan.SwitchPlan;
import dev.xsdc.compiler.plan.WildcardPlan;
import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.NameClass;
import dev.xsdc.runtime.spi.content.OpenContentModel;
import dev.xsdc.runtime.spi.content.SubstitutionGroup;
import dev.xsdc.runtime.spi.content.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a class for each content model, and for each large substitution group. */
final class ContentEmitter {
  private final GeneratedClasses classes;
  private final ComponentConstants components;
  private final ArrayMethods arrays;
  private final Map<ContentPlan, CodeBlock> references = new HashMap<>();

  /** The expressions for the groups and wildcards that have a class of their own. */
  private final Map<Match, CodeBlock> sharedSets = new HashMap<>();

  ContentEmitter(GeneratedClasses classes, ComponentConstants components) {
    this.classes = classes;
    this.components = components;
    arrays = new ArrayMethods(classes);
  }

  /** An expression of the type {@link ContentModel}. */
  CodeBlock reference(ContentPlan plan) {
    CodeBlock model = references.get(plan);
    if (model == null) {
      model = withOpenContent(emit(plan), plan.openContent());
      references.put(plan, model);
    }
    return model;
  }

  private static CodeBlock withOpenContent(CodeBlock model, ContentPlan.@Nullable Open open) {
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
    if (plan.machine() instanceof ContentPlan.Automaton automaton && automaton.base() != null) {
      reference(automaton.base());
    }
    ClassName name = classes.reserve(plan.hint(), "Content");
    List<Match> sets = plan.machine().sets();
    if (sets.size() > ArrayMethods.MOST_ELEMENTS
        || sets.stream().anyMatch(WildcardPlan.class::isInstance)) {
      classes.add(name, write(plan, name));
    } else {
      sets.forEach(group -> sharedSet(group, plan));
      classes.addDeferred(name, () -> write(plan, name));
    }
    return classes.instance(name);
  }

  private TypeSpec write(ContentPlan plan, ClassName name) {
    TypeSpec.Builder type = GeneratedClasses.classBuilder(name);
    if (classes.form() == SourceForm.READABLE) {
      type.addJavadoc(
          "$L",
          "The content of %s (%s): {@code %s}\n"
              .formatted(
                  JavaText.comment(plan.hint()),
                  JavaText.origin(plan.location()),
                  JavaText.names(plan.notation())));
    }
    SwitchPlan code = plan.asSwitch();
    if (code == null) {
      addTable(type, plan, name);
    } else {
      addSwitch(type, plan, code, name);
    }
    return type.build();
  }

  private void addSwitch(TypeSpec.Builder type, ContentPlan plan, SwitchPlan code, ClassName name) {
    StateConstants states = new StateConstants(plan.machine(), components);
    CodeText constructor = new CodeText().add("super(").add(elementNames(plan));
    Map<Match, CodeBlock> sets = new LinkedHashMap<>();
    List<FieldSpec> wildcards = new ArrayList<>();
    for (Match set : new LinkedHashSet<>(plan.machine().sets())) {
      CodeBlock reference;
      if (set instanceof WildcardPlan wildcard) {
        String field = states.field("ANY");
        wildcards.add(Literals.field(Wildcard.class, field, Literals.wildcard(wildcard)));
        reference = CodeBlock.of("$L", field);
      } else {
        reference = sharedSet(set, plan);
      }
      sets.put(set, reference);
      constructor.add(", ").add(reference);
    }
    List<MethodSpec> methods =
        new ContentCode(code, components, states, set -> requireNonNull(sets.get(set)))
            .methods(code.base() == null ? null : reference(code.base()));
    type.superclass(ContentModel.class)
        .addFields(states.fields())
        .addFields(wildcards)
        .addField(Literals.field(ContentModel.class, "INSTANCE", CodeBlock.of("new $T()", name)))
        .addMethod(MethodSpec.constructorBuilder().addCode(constructor.add(");\n").build()).build())
        .addMethods(methods);
  }

  private void addTable(TypeSpec.Builder type, ContentPlan plan, ClassName name) {
    ContentTables tables = new ContentTables(plan.machine());
    List<CodeBlock> sets = tables.sets().stream().map(set -> sharedSet(set, plan)).toList();
    type.addField(
            Literals.field(
                    ContentModel.class,
                    "INSTANCE",
                    tables.construct(elementNames(plan).build(), CodeBlock.of("sets()")))
                .toBuilder()
                .addJavadoc("A packed table: the model is too large for a method, or needs more\n")
                .addJavadoc("than one count for a particle.\n")
                .build())
        .addMethod(
            arrays
                .method("sets", NameClass.class, sets, name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .build());
  }

  private CodeText elementNames(ContentPlan plan) {
    Set<Integer> names = new LinkedHashSet<>();
    for (List<Match> terms : plan.machine().positions()) {
      for (Match term : terms) {
        if (term instanceof Match.Element element) {
          names.add(element.name());
        }
      }
    }
    return components.all().list(plan.hint(), "CHILDREN", Literals.packed(names));
  }

  private CodeBlock sharedSet(Match set, ContentPlan user) {
    return sharedSets.computeIfAbsent(
        set,
        key ->
            set instanceof Match.Group group
                ? emitGroup(group)
                : emitWildcard((WildcardPlan) set, user));
  }

  private CodeBlock emitGroup(Match.Group group) {
    ClassName name = classes.reserve(group.head(), "Group");
    CodeText members =
        components.all().list(group.head(), "SUBSTITUTES", group.members().toString());
    CodeBlock value = CodeBlock.of("new $T($L)", SubstitutionGroup.class, members.build());
    classes.add(
        name,
        GeneratedClasses.classBuilder(name)
            .addJavadoc("The substitution group of $L.\n", JavaText.comment(group.head()))
            .addField(Literals.field(SubstitutionGroup.class, "MEMBERS", value))
            .build());
    return CodeBlock.of("$T.MEMBERS", name);
  }

  private CodeBlock emitWildcard(WildcardPlan wildcard, ContentPlan user) {
    ClassName name = classes.reserve(user.hint(), "Wildcard");
    classes.add(
        name,
        GeneratedClasses.classBuilder(name)
            .addField(Literals.field(Wildcard.class, "INSTANCE", Literals.wildcard(wildcard)))
            .build());
    return classes.instance(name);
  }
}
