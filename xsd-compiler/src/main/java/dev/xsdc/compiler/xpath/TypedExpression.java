package dev.xsdc.compiler.xpath;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.compiler.xpath.syntax.Parsed;
import dev.xsdc.compiler.xpath.typing.Typing;
import org.jspecify.annotations.Nullable;

/**
 * An expression that is ready to become Java.
 *
 * @param hasElement whether the context item is known to be an element; otherwise it may be absent
 */
public record TypedExpression(
    Parsed parsed, Typing typing, boolean hasElement, @Nullable String baseUri) {
  public Expr root() {
    return parsed.root();
  }
}
