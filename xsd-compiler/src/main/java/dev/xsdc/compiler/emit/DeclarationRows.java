package dev.xsdc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import dev.xsdc.compiler.emit.Constants.Kind;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.plan.AttributeRow;
import dev.xsdc.compiler.plan.ConstraintRow;
import dev.xsdc.compiler.plan.ElementRow;
import dev.xsdc.compiler.plan.KeyScopePlan;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** The rows of element declarations, attribute uses and identity constraints. */
final class DeclarationRows {
  private static final int PATHS_PER_CALL = 3;

  private final BiFunction<TypeAlternative, ElementDeclaration, CodeBlock> typeTests;

  DeclarationRows(BiFunction<TypeAlternative, ElementDeclaration, CodeBlock> typeTests) {
    this.typeTests = typeTests;
  }

  void element(ElementRow plan, TableWriter out) {
    ElementDeclaration element = plan.declaration();
    out.row("element")
        .number(Kind.NAME, plan.name())
        .number(Kind.TYPE, plan.type())
        .flag(element.isAbstract(), "isAbstract")
        .flag(element.nillable(), "nillable")
        .blocks(element.disallowedSubstitutions())
        .value(plan.value());
    for (int i = 0; i < element.alternatives().size(); i++) {
      TypeAlternative alternative = element.alternatives().get(i);
      if (alternative.test() == null) {
        out.call("otherwise");
      } else {
        out.call("when").object(typeTests.apply(alternative, element));
      }
      out.number(Kind.TYPE, plan.alternativeTypes().get(i));
    }
    if (plan.keys() != null) {
      addKeys(out, element.name().getLocalPart(), plan.keys());
    }
    out.at(element.location());
  }

  private static void addKeys(TableWriter out, String owner, KeyScopePlan keys) {
    List<Integer> selected = new ArrayList<>();
    keys.selected()
        .forEach(
            (name, constraints) -> {
              selected.addAll(List.of(name + 1, constraints.size()));
              selected.addAll(constraints);
            });
    out.call("keys")
        .list(owner, "CONSTRAINTS_BY_NAME", selected)
        .list(owner, "REFERENCED_KEYS", keys.referenced())
        .count("reach", keys.reach());
  }

  static void attribute(AttributeRow plan, TableWriter out) {
    out.row("attribute")
        .number(Kind.NAME, plan.name())
        .number(Kind.TYPE, plan.type())
        .flag(plan.use().required(), "required")
        .flag(plan.inheritable(), "inheritable")
        .flag(plan.use().declaration().global(), "global")
        .value(plan.value())
        .at(plan.use().location());
  }

  static void constraint(ConstraintRow plan, TableWriter out) {
    IdentityConstraint constraint = plan.constraint();
    out.row(constraint.category().name().toLowerCase(Locale.ROOT))
        .string(constraint.name().getLocalPart());
    if (constraint.category() == IdentityConstraint.Category.KEYREF) {
      out.number(Kind.CONSTRAINT, plan.referenced());
    }
    for (List<ConstraintRow.Path> paths : Chunks.of(plan.selector(), PATHS_PER_CALL)) {
      out.call("select").paths(paths);
    }
    for (int field = 0; field < plan.fields().size(); field++) {
      List<List<ConstraintRow.Path>> parts = Chunks.of(plan.fields().get(field), PATHS_PER_CALL);
      out.call("field")
          .string(Whitespace.collapse(constraint.fields().get(field).text()))
          .paths(parts.get(0));
      parts.subList(1, parts.size()).forEach(paths -> out.call("or").paths(paths));
    }
    out.at(constraint.location());
  }
}
