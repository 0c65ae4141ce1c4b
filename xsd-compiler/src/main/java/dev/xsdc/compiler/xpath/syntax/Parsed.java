package dev.xsdc.compiler.xpath.syntax;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A tree, and the text of those of its nodes that were written as such. */
public final class Parsed {
  private final String text;
  private final Expr root;
  private final IdentityHashMap<Expr, Span> spans;

  record Span(int start, int end) {}

  Parsed(String text, Expr root, IdentityHashMap<Expr, Span> spans) {
    this.text = text;
    this.root = root;
    this.spans = spans;
  }

  public Expr root() {
    return root;
  }

  /** Where a node starts in the text; 0 if that is not known. */
  public int offsetOf(Expr expr) {
    Span span = spans.get(expr);
    return span == null ? 0 : span.start();
  }

  /** The text of a path, a variable or a call; null for other nodes. */
  public @Nullable String textOf(Expr expr) {
    Span span = spans.get(expr);
    return span == null ? null : text.substring(span.start(), span.end());
  }
}
