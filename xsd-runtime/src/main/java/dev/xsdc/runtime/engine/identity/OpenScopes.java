package dev.xsdc.runtime.engine.identity;

import dev.xsdc.runtime.spi.KeyScope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open elements that declare identity constraints, grouped by their declarations. */
final class OpenScopes {
  /** The innermost scope of each declaration, in the order in which the declarations opened. */
  private final List<OpenScope> byDeclaration = new ArrayList<>();

  @Nullable OpenScope innermost;

  void open(KeyScope declared, int depth) {
    int index = indexOf(declared);
    innermost =
        new OpenScope(declared, depth, innermost, index < 0 ? null : byDeclaration.get(index));
    if (index < 0) {
      byDeclaration.add(innermost);
    } else {
      byDeclaration.set(index, innermost);
    }
  }

  void close(OpenScope scope) {
    innermost = scope.outer;
    if (scope.outerTwin == null) {
      byDeclaration.remove(byDeclaration.size() - 1);
    } else {
      byDeclaration.set(indexOf(scope.declared), scope.outerTwin);
    }
  }

  private int indexOf(KeyScope declared) {
    int index = byDeclaration.size() - 1;
    while (index >= 0 && byDeclaration.get(index).declared != declared) {
      index--;
    }
    return index;
  }

  int declarations() {
    return byDeclaration.size();
  }

  OpenScope innermostOf(int declaration) {
    return byDeclaration.get(declaration);
  }

  /** Whether a keyref of an open scope refers to the constraint. */
  boolean referTo(int constraint) {
    for (OpenScope scope : byDeclaration) {
      if (scope.declared.refersTo(constraint)) {
        return true;
      }
    }
    return false;
  }
}
