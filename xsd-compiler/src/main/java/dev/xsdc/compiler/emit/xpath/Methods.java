package dev.xsdc.compiler.emit.xpath;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.xsdc.compiler.xpath.typing.StaticType;
import dev.xsdc.runtime.spi.xpath.Context;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * The methods that are being written for one expression. Whatever needs statements becomes a helper
 * method, which takes the local variables that it uses as parameters.
 */
final class Methods {
  /**
   * A local variable or parameter.
   *
   * @param depth of the method that declares it; 0 is the caller of them all
   */
  record Local(String name, TypeName type, int depth) {}

  private record Draft(CodeBlock.Builder body, Set<Local> parameters) {}

  private final Members members;
  private final List<Draft> drafts = new ArrayList<>();
  private int locals;

  Methods(Members members) {
    this.members = members;
  }

  /** The body of the innermost method. */
  CodeBlock.Builder body() {
    return drafts.get(drafts.size() - 1).body();
  }

  /** Names a new local variable of the innermost method. */
  Local declare(String role, TypeName type) {
    locals++;
    return new Local(role + locals, type, drafts.size());
  }

  /** The name of a variable, which is now passed down to the innermost method. */
  String use(Local local) {
    drafts.subList(local.depth(), drafts.size()).forEach(draft -> draft.parameters().add(local));
    return local.name();
  }

  /**
   * Writes a helper method, and returns the call to it.
   *
   * @param statements writes to {@link #body}, and gives what the method returns at its end
   */
  Code call(String role, StaticType type, Supplier<Code> statements) {
    int outerLocals = locals;
    Draft draft = new Draft(CodeBlock.builder(), new LinkedHashSet<>());
    drafts.add(draft);
    Code result = statements.get();
    drafts.remove(drafts.size() - 1);
    locals = outerLocals;

    MethodSpec.Builder method =
        MethodSpec.methodBuilder(role)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(result.form().javaType(type))
            .addCode(draft.body().build())
            .addStatement("return $L", result.block());
    StringBuilder arguments = new StringBuilder();
    for (Local local : draft.parameters()) {
      method.addParameter(local.type(), local.name());
      arguments.append(local.name()).append(", ");
    }
    method.addParameter(Context.class, "context");
    return result.form().primary("$L($Lcontext)", members.method(method.build()), arguments);
  }
}
