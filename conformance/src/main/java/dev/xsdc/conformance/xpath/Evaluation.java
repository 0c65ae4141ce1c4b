package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an expression gave: its items, or an error.
 *
 * @param code of the static or dynamic error; "" if there is none
 */
record Evaluation(List<? extends Item> items, String code, String message) {
  /** XPath 3.0's code for an implementation's limit, which the suite uses for 2.0 as well. */
  static final String LIMIT = "XPDY0130";

  private static final int ITEMS_SHOWN = 8;

  static Evaluation of(List<? extends Item> items) {
    return new Evaluation(items, "", "");
  }

  static Evaluation error(String code, @Nullable String message) {
    return new Evaluation(List.of(), code, String.valueOf(message));
  }

  boolean isError() {
    return !code.isEmpty();
  }

  @Override
  public String toString() {
    return isError()
        ? "error " + code + ": " + message
        : items.stream()
            .limit(ITEMS_SHOWN)
            .map(Atoms::describe)
            .collect(Collectors.joining(", ", "(", items.size() > ITEMS_SHOWN ? ", ...)" : ")"));
  }
}
