package dev.xsdc.compiler.emit.xpath;

import dev.xsdc.compiler.xpath.syntax.Variable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java variables that hold the focus and XPath's variables.
 *
 * @param mayBeAbsent whether {@code item} is null if there is no context item
 * @param position null in the outermost focus, and where no expression reads it
 * @param size likewise
 */
record Scope(
    Methods.Local item,
    boolean mayBeAbsent,
    Methods.@Nullable Local position,
    Methods.@Nullable Local size,
    Map<Variable, Methods.Local> variables) {
  Scope withFocus(
      Methods.Local item, Methods.@Nullable Local position, Methods.@Nullable Local size) {
    return new Scope(item, false, position, size, variables);
  }

  /** For a predicate that reads nothing of its focus but the size. */
  Scope withSize(Methods.@Nullable Local size) {
    return new Scope(item, mayBeAbsent, null, size, variables);
  }

  Scope with(Variable variable, Methods.Local local) {
    Map<Variable, Methods.Local> more = new HashMap<>(variables);
    more.put(variable, local);
    return new Scope(item, mayBeAbsent, position, size, more);
  }
}
