package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Ranges;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import javax.xml.namespace.QName;

/**
 * A wildcard with its keywords resolved.
 *
 * @param excluded the symbols of the names that it does not allow
 */
public record WildcardPlan(
    Wildcard.ProcessContents processContents,
    boolean negated,
    List<String> namespaces,
    Ranges excluded)
    implements Match {

  /**
   * Plans a wildcard.
   *
   * @param defined what {@code ##defined} stands for
   * @param siblings what {@code ##definedSibling} stands for
   */
  static WildcardPlan of(
      Wildcard wildcard, Collection<QName> defined, Collection<QName> siblings, Symbols symbols) {
    NamespaceConstraint constraint = wildcard.constraint();
    List<QName> excluded = new ArrayList<>(constraint.disallowedNames());
    excluded.sort(Comparator.comparing(QName::toString));
    excluded.addAll(constraint.disallowsDefined() ? defined : List.of());
    excluded.addAll(constraint.disallowsSiblings() ? siblings : List.of());
    return new WildcardPlan(
        wildcard.processContents(),
        constraint.negated(),
        constraint.namespaces().stream().sorted().toList(),
        Ranges.union(excluded.stream().map(name -> Ranges.of(symbols.of(name))).toList()));
  }

  boolean allows(int symbol, String namespace) {
    return namespaces.contains(namespace) != negated && !excluded.contains(symbol);
  }

  @Override
  public String toString() {
    return (negated ? "not" : "in") + namespaces;
  }
}
