package dev.xsdc.compiler.xpath.loop;

import dev.xsdc.compiler.xpath.syntax.Expr;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A comparison in a loop's condition, such that the loop needs only the items whose {@code key}
 * equals {@code sought}. An index on the key finds those.
 *
 * @param key depends on nothing but the loop's item
 * @param sought does not depend on the loop's item
 * @param comparison {@code =} or {@code eq}; or their opposite, and then the loop also needs the
 *     items for which an operand is absent
 */
public record KeyTest(Expr key, Expr sought, Expr.Compare comparison) {
  /** Key and sought value are translated twice, so nested ones must stay small. */
  private static final int LARGEST = 40;

  /** Those of a filter or a quantified expression. */
  static List<KeyTest> in(Expr.Binary loop, Dependencies dependencies) {
    List<Expr.Compare> comparisons = new ArrayList<>();
    boolean every = loop instanceof Expr.Quantified clause && clause.every();
    collect(loop.right(), !every, comparisons);
    return comparisons.stream()
        .flatMap(
            compare ->
                Stream.of(
                    new KeyTest(compare.left(), compare.right(), compare),
                    new KeyTest(compare.right(), compare.left(), compare)))
        .filter(test -> test.suits(loop, dependencies))
        .toList();
  }

  /** Finds the comparisons whose operands cannot differ if a condition is to have this value. */
  private static void collect(Expr condition, boolean value, List<Expr.Compare> found) {
    if (condition instanceof Expr.Logical logical && logical.all() == value) {
      logical.operands().forEach(operand -> collect(operand, value, found));
    } else if (condition instanceof Expr.Truth truth) {
      collect(truth.operand(), value == truth.expected(), found);
    } else if (condition instanceof Expr.If choice) {
      if (choice.otherwise().isBoolean(!value)) {
        collect(choice.condition(), true, found);
      } else if (choice.then().isBoolean(!value)) {
        collect(choice.condition(), false, found);
        collect(choice.otherwise(), value, found);
      }
    } else if (condition instanceof Expr.Compare compare
        && compare.operator() == (value ? Comparison.EQ : Comparison.NE)) {
      found.add(compare);
    }
  }

  private boolean suits(Expr.Binary loop, Dependencies dependencies) {
    Set<Source> ofKey = dependencies.of(key);
    Set<Source> ofSought = dependencies.of(sought);
    return !ofKey.isEmpty()
        && !ofSought.isEmpty()
        && ofKey.stream().allMatch(source -> source.isBoundBy(loop))
        && ofSought.stream().noneMatch(source -> source.isBoundBy(loop))
        && comparison.size() <= LARGEST;
  }
}
