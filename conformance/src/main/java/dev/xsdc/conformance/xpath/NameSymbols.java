package dev.xsdc.conformance.xpath;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import javax.xml.namespace.QName;

/** Numbers names as they turn up, for expressions and documents alike. */
final class NameSymbols implements ToIntFunction<QName> {
  private final Map<QName, Integer> symbols = new HashMap<>();

  @Override
  public int applyAsInt(QName name) {
    int next = symbols.size();
    return symbols.computeIfAbsent(name, unused -> next);
  }
}
