package dev.xsdc.compiler.xpath.trigger;

import dev.xsdc.runtime.spi.xpath.Triggers;

/**
 * Something that may hold of the nodes on a path.
 *
 * @param text for {@code STARTS_WITH}; otherwise ""
 */
record Fact(Triggers.Fact kind, NamePath path, String text) {
  private static final int LONGEST_TEXT = 32;

  static Fact present(NamePath path) {
    return startsWith(path, "");
  }

  static Fact absent(NamePath path) {
    return new Fact(Triggers.Fact.ABSENT, path, "");
  }

  static Fact repeated(NamePath path) {
    return new Fact(Triggers.Fact.REPEATED, path, "");
  }

  /** A fact that holds at least if a value starts with a text. */
  static Fact startsWith(NamePath path, String text) {
    long length = text.chars().limit(LONGEST_TEXT).takeWhile(c -> c < 0x80).count();
    return new Fact(Triggers.Fact.STARTS_WITH, path, text.substring(0, (int) length));
  }

  /** A guess at how often it holds, on a scale of its own. */
  double likelihood() {
    return kind != Triggers.Fact.STARTS_WITH ? 2 : text.isEmpty() ? 3 : 0.1;
  }

  /** Such as {@code a}, {@code a='x*'}, {@code a[2]} or {@code no a}. */
  @Override
  public String toString() {
    return switch (kind) {
      case STARTS_WITH -> path + (text.isEmpty() ? "" : "='" + text + "*'");
      case REPEATED -> path + "[2]";
      case ABSENT -> "no " + path;
    };
  }
}
