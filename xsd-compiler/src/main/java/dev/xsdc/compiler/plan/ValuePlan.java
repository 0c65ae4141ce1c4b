package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A default or fixed value.
 *
 * @param bindings the prefixes that the value may use, each followed by its namespace
 */
public record ValuePlan(boolean fixed, String text, List<String> bindings) {
  static @Nullable ValuePlan of(@Nullable ValueConstraint value, TypeDefinition type) {
    if (value == null) {
      return null;
    }
    SimpleTypeDefinition simple = TypePlanner.valueType(type);
    boolean qualified =
        simple != null && Identifiers.isBuiltFrom(simple, Set.of(Builtin.QNAME, Builtin.NOTATION));
    // Only xsi:type can make a QName of a value that has no type of its own.
    boolean untyped = simple == null || simple.variety() instanceof Variety.Absent;
    Set<String> prefixes = new TreeSet<>(qualified ? Set.of("") : Set.of());
    for (String word : value.lexicalForm().split("\\s+", -1)) {
      String prefix = word.substring(0, Math.max(0, word.indexOf(':')));
      if ((qualified || untyped) && !prefix.isEmpty() && value.namespaces().containsKey(prefix)) {
        prefixes.add(prefix);
      }
    }
    List<String> bindings = new ArrayList<>();
    for (String prefix : prefixes) {
      bindings.add(prefix);
      bindings.add(value.namespaces().getOrDefault(prefix, ""));
    }
    return new ValuePlan(value.fixed(), value.lexicalForm(), bindings);
  }
}
