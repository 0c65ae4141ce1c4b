package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.XPathExpression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The equivalence of type tables (Part 1, 3.8.6.3). */
public final class TypeTables {
  private TypeTables() {}

  /** Whether neither declaration has a type table, or they have equivalent ones. */
  public static boolean areEquivalent(ElementDeclaration first, ElementDeclaration second) {
    List<TypeAlternative> rows = first.alternatives();
    List<TypeAlternative> others = second.alternatives();
    return rows.size() == others.size()
        && IntStream.range(0, rows.size()).allMatch(i -> areEquivalent(rows.get(i), others.get(i)));
  }

  private static boolean areEquivalent(TypeAlternative first, TypeAlternative second) {
    XPathExpression test = first.test();
    XPathExpression other = second.test();
    return first.type().equals(second.type())
        && (test == null ? other == null : other != null && areEquivalent(test, other));
  }

  /** The binding of a prefix that the text does not use cannot change its meaning. */
  private static boolean areEquivalent(XPathExpression first, XPathExpression second) {
    return first.text().strip().equals(second.text().strip())
        && first.defaultNamespace().equals(second.defaultNamespace())
        && usedBindings(first).equals(usedBindings(second));
  }

  private static Map<String, String> usedBindings(XPathExpression test) {
    Map<String, String> bindings = new HashMap<>(test.namespaces());
    bindings.keySet().removeIf(prefix -> !test.text().contains(prefix + ":"));
    return bindings;
  }
}
