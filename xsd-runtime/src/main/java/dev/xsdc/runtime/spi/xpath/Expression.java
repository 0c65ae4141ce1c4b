package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.value.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled expression that belongs to no schema. */
public abstract class Expression {
  /**
   * The value of the expression; the context gives its variables.
   *
   * @param item the context item, or null if there is none
   * @throws XPathException on a dynamic or type error
   */
  public final List<? extends Item> evaluate(@Nullable Item item, Context context) {
    context.begin(List.of());
    return compute(item, context);
  }

  protected abstract List<? extends Item> compute(@Nullable Item item, Context context);
}
