package dev.xsdc.compiler.automata.content;

import java.util.ArrayList;
import java.util.List;

/** A regular expression with counting, over terms of type {@code T}. */
public sealed interface ContentExpression<T> {
  /** Whether it matches the empty sequence. */
  boolean nullable();

  /** One child that matches any of the terms. */
  record OneOf<T>(List<T> terms) implements ContentExpression<T> {
    @Override
    public boolean nullable() {
      return false;
    }
  }

  /** The items in order. */
  record Sequence<T>(List<ContentExpression<T>> items) implements ContentExpression<T> {
    @Override
    public boolean nullable() {
      return items.stream().allMatch(ContentExpression::nullable);
    }
  }

  /** One of the branches. */
  record Choice<T>(List<ContentExpression<T>> branches) implements ContentExpression<T> {
    @Override
    public boolean nullable() {
      return branches.stream().anyMatch(ContentExpression::nullable);
    }
  }

  /** The body, repeated. Made by {@link #repeat}, so a nullable body has the minimum 0. */
  record Repeat<T>(ContentExpression<T> body, Occurs occurs) implements ContentExpression<T> {
    @Override
    public boolean nullable() {
      return occurs.min() == 0;
    }
  }

  static <T> ContentExpression<T> sequence(List<ContentExpression<T>> items) {
    return items.size() == 1 ? items.get(0) : new Sequence<>(items);
  }

  /** A choice in which neighbouring single terms share one position. */
  static <T> ContentExpression<T> choice(List<ContentExpression<T>> branches) {
    List<ContentExpression<T>> merged = new ArrayList<>();
    List<T> run = null;
    for (ContentExpression<T> branch : branches) {
      if (branch instanceof OneOf<T> oneOf) {
        if (run == null) {
          run = new ArrayList<>();
          merged.add(new OneOf<>(run));
        }
        run.addAll(oneOf.terms());
      } else {
        run = null;
        merged.add(branch);
      }
    }
    return merged.size() == 1 ? merged.get(0) : new Choice<>(merged);
  }

  static <T> ContentExpression<T> repeat(ContentExpression<T> body, Occurs occurs) {
    if (occurs.max() == 0) {
      return new Sequence<>(List.of());
    }
    if (occurs.equals(new Occurs(1, 1))) {
      return body;
    }
    // Empty iterations make up any minimum.
    return new Repeat<>(body, body.nullable() ? new Occurs(0, occurs.max()) : occurs);
  }
}
