package dev.xsdc.runtime.spi.xpath;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A trie of ASCII texts, each of which stands for some bits. */
final class Prefixes {
  private static final int ASCII = 128;

  /** The bits of the text that ends here. */
  private long here;

  /** The bits of all texts that go on from here. */
  private long beyond;

  private int lowest;
  private @Nullable Prefixes[] next = new Prefixes[0];

  void add(int[] characters, long bits) {
    Prefixes place = this;
    for (int character : characters) {
      place.beyond |= bits;
      place = place.grow(character);
    }
    place.here |= bits;
  }

  private Prefixes grow(int character) {
    int oldLowest = next.length == 0 ? character : lowest;
    lowest = Math.min(oldLowest, character);
    @Nullable Prefixes[] wider =
        new Prefixes[Math.max(oldLowest + next.length, character + 1) - lowest];
    System.arraycopy(next, 0, wider, oldLowest - lowest, next.length);
    next = wider;
    Prefixes step = Objects.requireNonNullElse(next[character - lowest], new Prefixes());
    next[character - lowest] = step;
    return step;
  }

  /**
   * The bits of the texts that a value starts with. A character beyond ASCII counts as any, since
   * the compiler does not list where a pattern takes those.
   */
  long of(String value) {
    long bits = 0;
    Prefixes place = this;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int index = c - place.lowest;
      Prefixes step = index >= 0 && index < place.next.length ? place.next[index] : null;
      if (step == null) {
        return c < ASCII ? bits : bits | place.beyond;
      }
      place = step;
      bits |= place.here;
    }
    return bits;
  }
}
