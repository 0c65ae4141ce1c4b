package dev.xsdc.runtime.spi.xpath.op;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Builtin;
import dev.xsdc.runtime.spi.value.Lexical;
import dev.xsdc.runtime.spi.xpath.Context;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A short notation for values in tables: {@code type:lexical}, separated by spaces. */
public final class Values {
  private Values() {}

  public static AtomicValue atom(String notation) {
    int colon = notation.indexOf(':');
    Builtin type = Builtin.named(notation.substring(0, colon));
    return new AtomicValue(type, Lexical.parse(type, notation.substring(colon + 1), true));
  }

  public static List<AtomicValue> atoms(String notation) {
    return notation == null
        ? List.of()
        : Arrays.stream(notation.split(" ")).map(Values::atom).toList();
  }

  /** The notation of a result, or the code of its error. */
  public static String outcome(Supplier<?> evaluation) {
    try {
      return notation(evaluation.get());
    } catch (XPathException e) {
      return e.code();
    }
  }

  private static String notation(Object result) {
    if (result instanceof List<?> items) {
      return items.stream().map(Values::notation).collect(Collectors.joining(" "));
    }
    return result instanceof AtomicValue atom
        ? atom.type().localName() + ":" + Canonical.string(atom)
        : String.valueOf(result);
  }

  public static Context context() {
    return new Context(Limit.XPATH_STEPS.defaultValue(), Limit.ASSERTION_MEMORY.defaultValue(), 0);
  }
}
