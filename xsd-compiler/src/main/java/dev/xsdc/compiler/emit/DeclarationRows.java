package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.plan.AttributeRow;
import dev.xsdc.compiler.plan.ConstraintRow;
import dev.xsdc.compiler.plan.ElementRow;
import dev.xsdc.compiler.plan.KeyScopePlan;
import dev.xsdc.runtime.spi.KeyPath;
import dev.xsdc.runtime.spi.KeyScope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The rows of element declarations, attribute uses and identity constraints. */
final class DeclarationRows {
  private static final int PATHS_PER_CALL = 3;

  private final NameConstants names;
  private final BiFunction<TypeAlternative, ElementDeclaration, CodeBlock> typeTests;

  DeclarationRows(
      NameConstants names, BiFunction<TypeAlternative, ElementDeclaration, CodeBlock> typeTests) {
    this.names = names;
    this.typeTests = typeTests;
  }

  RowCode element(ElementRow plan) {
    ElementDeclaration element = plan.declaration();
    RowCode row =
        new RowCode(CodeBlock.of("element($L, $L)", names.of(plan.name()), plan.type()), "")
            .flag(element.isAbstract(), "isAbstract")
            .flag(element.nillable(), "nillable")
            .blocks(element.disallowedSubstitutions())
            .value(plan.value());
    for (int i = 0; i < element.alternatives().size(); i++) {
      TypeAlternative alternative = element.alternatives().get(i);
      int type = plan.alternativeTypes().get(i);
      if (alternative.test() == null) {
        row.call("otherwise($L)", type);
      } else {
        row.call("when($L, $L)", typeTests.apply(alternative, element), type);
      }
    }
    if (plan.keys() != null) {
      addKeys(row, plan.keys());
    }
    return row.at(element.location());
  }

  private static void addKeys(RowCode row, KeyScopePlan keys) {
    List<Integer> selected = new ArrayList<>();
    keys.selected()
        .forEach(
            (name, constraints) -> {
              selected.addAll(List.of(name + 1, constraints.size()));
              selected.addAll(constraints);
            });
    row.call(
        "keys($L, $L, $L)",
        Literals.numbers(selected),
        Literals.numbers(keys.referenced()),
        keys.reach() == KeyScope.ANY_DEPTH
            ? CodeBlock.of("$T.ANY_DEPTH", KeyScope.class)
            : keys.reach());
  }

  RowCode attribute(AttributeRow plan) {
    return new RowCode(CodeBlock.of("attribute($L, $L)", names.of(plan.name()), plan.type()), "")
        .flag(plan.use().required(), "required")
        .flag(plan.inheritable(), "inheritable")
        .flag(plan.use().declaration().global(), "global")
        .value(plan.value())
        .at(plan.use().location());
  }

  RowCode constraint(ConstraintRow plan) {
    IdentityConstraint constraint = plan.constraint();
    CodeBlock name = JavaText.string(constraint.name().getLocalPart());
    CodeBlock start =
        switch (constraint.category()) {
          case UNIQUE -> CodeBlock.of("unique($L)", name);
          case KEY -> CodeBlock.of("key($L)", name);
          case KEYREF -> CodeBlock.of("keyref($L, $L)", name, plan.referenced());
        };
    RowCode row = new RowCode(start, "");
    for (List<ConstraintRow.Path> paths : Chunks.of(plan.selector(), PATHS_PER_CALL)) {
      row.call("select($L)", paths(paths));
    }
    for (int field = 0; field < plan.fields().size(); field++) {
      CodeBlock text =
          JavaText.string(constraint.fields().get(field).text().strip().replaceAll("\\s+", " "));
      List<List<ConstraintRow.Path>> parts = Chunks.of(plan.fields().get(field), PATHS_PER_CALL);
      row.call("field($L, $L)", text, paths(parts.get(0)));
      parts.subList(1, parts.size()).forEach(paths -> row.call("or($L)", paths(paths)));
    }
    return row.at(constraint.location());
  }

  private CodeBlock paths(List<ConstraintRow.Path> paths) {
    return paths.stream().map(this::path).collect(CodeBlock.joining(", "));
  }

  private CodeBlock path(ConstraintRow.Path path) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$L($L)",
                path.descendants() ? "descendants" : "path",
                path.steps().stream().map(this::step).collect(CodeBlock.joining(", ")));
    if (path.attribute() != KeyPath.NO_ATTRIBUTE) {
      code.add(".attribute($L)", step(path.attribute()));
    }
    if (!path.namespaces().isEmpty()) {
      code.add(".in($L)", Literals.strings(path.namespaces()));
    }
    return code.build();
  }

  private CodeBlock step(int step) {
    if (step >= 0) {
      return CodeBlock.of("$L", names.of(step));
    }
    return CodeBlock.of(
        "$T.ANY$L", KeyPath.class, step == KeyPath.ANY ? "" : " - " + (KeyPath.ANY - step));
  }
}
