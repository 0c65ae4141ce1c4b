package dev.xsdc.conformance.xpath;

import dev.xsdc.runtime.spi.value.AtomicValue;
import dev.xsdc.runtime.spi.value.Item;
import dev.xsdc.runtime.spi.value.Whitespace;
import dev.xsdc.runtime.spi.xpath.Context;
import dev.xsdc.runtime.spi.xpath.Node;
import dev.xsdc.runtime.spi.xpath.fn.DeepEqual;
import dev.xsdc.runtime.spi.xpath.fn.StringFunctions;
import dev.xsdc.runtime.spi.xpath.op.AtomOrder;
import dev.xsdc.runtime.spi.xpath.op.Atoms;
import dev.xsdc.runtime.spi.xpath.op.Comparison;
import dev.xsdc.runtime.spi.xpath.op.Sequences;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One of the suite's assertions about a result (see {@code catalog-schema.xsd}). */
final class Expectation {
  private final Markup assertion;
  private final List<Expectation> parts;
  private final ExpressionBatch.@Nullable Compiled operand;

  /** Adds the expressions inside the assertion to the batch. */
  Expectation(Markup assertion, Environment environment, ExpressionBatch batch) {
    this.assertion = assertion;
    this.parts =
        assertion.children().stream().map(p -> new Expectation(p, environment, batch)).toList();
    this.operand =
        switch (assertion.name()) {
          case "assert-eq", "assert-deep-eq", "assert-permutation", "assert" ->
              batch.add(assertion.text(), environment, List.of("result"));
          case "assert-type" ->
              batch.add("$result instance of " + assertion.text(), environment, List.of("result"));
          default -> null;
        };
  }

  /** Whether it holds. An error must have the very code that is expected. */
  boolean isMetBy(Evaluation result, Environment environment, SourceDocuments documents) {
    Predicate<Expectation> met = part -> part.isMetBy(result, environment, documents);
    return switch (assertion.name()) {
      case "any-of" -> parts.stream().anyMatch(met);
      case "all-of" -> parts.stream().allMatch(met);
      case "not" -> parts.stream().noneMatch(met);
      case "error" ->
          result.isError() && List.of("*", result.code()).contains(assertion.get("code"));
      default -> !result.isError() && holdsOf(result.items(), environment, documents);
    };
  }

  private boolean holdsOf(
      List<? extends Item> items, Environment environment, SourceDocuments documents) {
    CaseContext context = new CaseContext(environment, documents);
    context.bind(items);
    Evaluation given = operand == null ? Evaluation.of(List.of()) : operand.evaluate(null, context);
    if (given.isError()) {
      return false;
    }
    String text = assertion.text();
    return switch (assertion.name()) {
      case "assert-true" -> items.equals(List.of(Atoms.TRUE));
      case "assert-false" -> items.equals(List.of(Atoms.FALSE));
      case "assert-empty" -> items.isEmpty();
      case "assert-count" -> items.size() == Integer.parseInt(text.strip());
      case "assert", "assert-type" -> Sequences.effectiveBoolean(given.items());
      case "assert-eq" -> items.size() == 1 && isEqual(items.get(0), given.items().get(0));
      case "assert-deep-eq" -> DeepEqual.deepEqual(items, given.items(), context);
      case "assert-permutation" -> isPermutation(items, given.items(), context);
      case "assert-string-value" -> hasStringValue(items, text);
      case "assert-xml" -> isSameXml(items, documents.fragment(text));
      default -> throw new IllegalArgumentException("unknown assertion " + assertion.name());
    };
  }

  private static boolean isEqual(Item item, Item expected) {
    AtomicValue a = Sequences.one(Sequences.atomize(item));
    AtomicValue b = (AtomicValue) expected;
    return AtomOrder.areSame(a, b) || (Atoms.isUntyped(a) && Comparison.EQ.general(a, b));
  }

  private static boolean isPermutation(
      List<? extends Item> items, List<? extends Item> expected, Context context) {
    List<Item> unmatched = new ArrayList<>(expected);
    for (Item item : items) {
      unmatched.stream()
          .filter(other -> DeepEqual.deepEqual(List.of(item), List.of(other), context))
          .findFirst()
          .ifPresent(unmatched::remove);
    }
    return unmatched.isEmpty() && items.size() == expected.size();
  }

  private boolean hasStringValue(List<? extends Item> items, String expected) {
    String actual = items.stream().map(StringFunctions::string).collect(Collectors.joining(" "));
    return Set.of("true", "1").contains(assertion.get("normalize-space"))
        ? Whitespace.collapse(actual).equals(Whitespace.collapse(expected))
        : actual.equals(expected);
  }

  private boolean isSameXml(List<? extends Item> items, List<Node> expected) {
    boolean withPrefixes = !Set.of("true", "1").contains(assertion.get("ignore-prefixes"));
    return ComparableXml.of(items, withPrefixes).equals(ComparableXml.of(expected, withPrefixes));
  }

  @Override
  public String toString() {
    return assertion.name()
        + (parts.isEmpty() ? " " + assertion.get("code") + assertion.ownText().strip() : parts);
  }
}
