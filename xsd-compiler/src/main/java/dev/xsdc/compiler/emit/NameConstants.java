package dev.xsdc.compiler.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.xsdc.compiler.plan.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * The constants, such as {@code N_SHIP_TO}, by which generated code spells the symbols of names.
 */
final class NameConstants {
  /** Each takes two of a class's 65,535 constants. */
  private static final int PER_INTERFACE = 10_000;

  private final Symbols symbols;
  private final SortedMap<Integer, String> used = new TreeMap<>();
  private final Map<String, Integer> timesNamed = new HashMap<>();

  NameConstants(Symbols symbols) {
    this.symbols = symbols;
  }

  String of(int symbol) {
    return used.computeIfAbsent(symbol, this::invent);
  }

  private String invent(int symbol) {
    String camel = JavaText.identifier(symbols.names().get(symbol).getLocalPart());
    String name = "N_" + camel.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    int times = timesNamed.merge(name, 1, Integer::sum);
    // No word of a name starts with a digit, so the suffix cannot make another name.
    return times == 1 ? name : name + "_" + times;
  }

  /**
   * The interfaces that declare the constants used so far. javac inlines them, so none is loaded.
   */
  List<TypeSpec> interfaces(String validator) {
    List<TypeSpec> interfaces = new ArrayList<>();
    for (List<Integer> part : Chunks.of(List.copyOf(used.keySet()), PER_INTERFACE)) {
      String suffix = interfaces.isEmpty() ? "" : String.valueOf(interfaces.size() + 1);
      TypeSpec.Builder type =
          TypeSpec.interfaceBuilder(validator + "_Names" + suffix)
              .addJavadoc("The symbols of element and attribute names.\n");
      for (int symbol : part) {
        type.addField(
            FieldSpec.builder(
                    int.class, of(symbol), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", symbol)
                .build());
      }
      interfaces.add(type.build());
    }
    return interfaces;
  }
}
