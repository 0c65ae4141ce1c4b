package dev.xsdc.runtime.engine.identity;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.spi.KeyScope;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The open elements that declare identity constraints, grouped by their declarations. */
final class OpenScopes {
  /** A scope that has so many of its declaration around it is not kept for another element. */
  private static final int MOST_KEPT_TWINS = 4;

  /** The scopes of one declaration, outermost first. Those after the open ones are spare. */
  private static final class Twins {
    @Nullable OpenScope[] scopes = new OpenScope[MOST_KEPT_TWINS];
    int open;

    OpenScope innermost() {
      return requireNonNull(scopes[open - 1]);
    }
  }

  private @Nullable Twins[] byDeclaration = new Twins[0];

  /** The declaration of each open scope, outermost first. */
  private int[] stack = new int[8];

  private int size;

  /** The same without repetitions. */
  private int[] declarations = new int[8];

  private int declarationCount;

  /** The depth of the innermost scope; 0 if there is none. */
  int depth;

  void open(int declaration, KeyScope declared, int depth) {
    if (declaration >= byDeclaration.length) {
      byDeclaration = Arrays.copyOf(byDeclaration, declaration + declaration / 2 + 1);
    }
    if (byDeclaration[declaration] == null) {
      byDeclaration[declaration] = new Twins();
    }
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
      declarations = Arrays.copyOf(declarations, 2 * size);
    }
    Twins twins = twins(declaration);
    if (twins.open == twins.scopes.length) {
      twins.scopes = Arrays.copyOf(twins.scopes, 2 * twins.open);
    }
    if (twins.scopes[twins.open] == null) {
      twins.scopes[twins.open] =
          new OpenScope(declared, twins.open == 0 ? null : twins.innermost());
    }
    if (twins.open++ == 0) {
      declarations[declarationCount++] = declaration;
    }
    stack[size++] = declaration;
    this.depth = twins.innermost().depth = depth;
  }

  private Twins twins(int declaration) {
    return requireNonNull(byDeclaration[declaration]);
  }

  OpenScope innermost() {
    return twins(stack[size - 1]).innermost();
  }

  /** Whether the innermost scope will serve another element after it has closed. */
  boolean keepsInnermost() {
    return twins(stack[size - 1]).open <= MOST_KEPT_TWINS;
  }

  void closeInnermost() {
    Twins twins = twins(stack[--size]);
    if (--twins.open >= MOST_KEPT_TWINS) {
      twins.scopes[twins.open] = null;
    } else if (twins.open == 0) {
      declarationCount--;
    }
    depth = size == 0 ? 0 : innermost().depth;
  }

  int declarations() {
    return declarationCount;
  }

  OpenScope innermostOf(int index) {
    return twins(declarations[index]).innermost();
  }

  /** Whether a keyref of an open scope other than the innermost refers to the constraint. */
  boolean outerOnesReferTo(int constraint) {
    int count = declarationCount - (innermost().outerTwin == null ? 1 : 0);
    for (int i = 0; i < count; i++) {
      if (innermostOf(i).declared.refersTo(constraint)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the arrays have grown for a document that nests deeply. */
  boolean isLarge() {
    return stack.length > 256;
  }
}
