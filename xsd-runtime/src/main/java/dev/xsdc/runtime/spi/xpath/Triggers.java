package dev.xsdc.runtime.spi.xpath;

import dev.xsdc.runtime.spi.content.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tells, in one walk over an element, which of its assertions can fail at all. The compiler gives
 * each test two sets of facts, such as "there is a {@code Tax}" or "{@code Type} starts with 03".
 * The test is true unless a fact of each set holds.
 *
 * <p>A fact sets bits: bit {@code i} stands for the first set of test {@code i}, and bit {@code i +
 * 32} for its second. One object has the facts about the nodes on one path.
 */
public final class Triggers {
  /** So many tests have their two bits in a {@code long}. */
  public static final int MOST_TESTS = Integer.SIZE;

  /** What may hold of the nodes on a path. Generated code has these by their ordinals. */
  public enum Fact {
    /** There is one whose value starts with a given ASCII text; with none, there is one at all. */
    STARTS_WITH,
    /** Two have the same parent. */
    REPEATED,
    /** Some step of the path finds nothing from some node before it. */
    ABSENT
  }

  private final SymbolMap<Triggers> steps = new SymbolMap<>();
  private boolean hasChildren;
  private boolean hasAttributes;

  /** The steps from here that have a {@link #mark}, by its index. */
  private Triggers[] marked = new Triggers[0];

  /** The marks of the steps from here whose absence is a fact. */
  private long expected;

  /** A bit that tells this step from its siblings, if it matters how often it is taken. */
  private long mark;

  private long ifPresent;
  private long ifRepeated;
  private long ifAbsent;
  private @Nullable Prefixes prefixes;

  private Triggers() {}

  /**
   * Reads the facts about the context element. Each is its ordinal and then three lists, each after
   * its length: the steps of its path, the characters of its text, and its bits. A step is twice
   * the symbol, plus one for an attribute. A bit that no fact has is always set.
   */
  static Triggers parse(String text) {
    Triggers root = new Triggers();
    int[] numbers = Numbers.parse(text);
    long given = 0;
    for (int at = 0; at < numbers.length; ) {
      int[] path = list(numbers, at + 1);
      int[] characters = list(numbers, at + 2 + path.length);
      int[] indexes = list(numbers, at + 3 + path.length + characters.length);
      long bits = 0;
      for (int index : indexes) {
        bits |= 1L << index;
      }
      root.add(Fact.values()[numbers[at]], path, characters, bits);
      given |= bits;
      at += 4 + path.length + characters.length + indexes.length;
    }
    root.ifPresent |= ~given;
    return root;
  }

  private static int[] list(int[] numbers, int at) {
    return Arrays.copyOfRange(numbers, at + 1, at + 1 + numbers[at]);
  }

  private void add(Fact fact, int[] path, int[] characters, long bits) {
    Triggers place = this;
    for (int i = 0; i < path.length; i++) {
      Triggers parent = place;
      place = parent.step(path[i]);
      boolean isCounted = fact == Fact.ABSENT || (fact == Fact.REPEATED && i == path.length - 1);
      if (isCounted && !parent.giveMark(place)) {
        ifPresent |= bits;
      } else if (fact == Fact.ABSENT) {
        parent.expected |= place.mark;
        place.ifAbsent |= bits;
      }
    }
    if (fact == Fact.REPEATED) {
      place.ifRepeated |= bits;
    } else if (fact == Fact.STARTS_WITH && characters.length == 0) {
      place.ifPresent |= bits;
    } else if (fact == Fact.STARTS_WITH) {
      place.prefixes = place.prefixes == null ? new Prefixes() : place.prefixes;
      place.prefixes.add(characters, bits);
    }
  }

  private Triggers step(int key) {
    Triggers step = steps.get(key);
    if (step == null) {
      step = new Triggers();
      steps.put(key, step);
      hasAttributes |= key % 2 == 1;
      hasChildren |= key % 2 == 0;
    }
    return step;
  }

  /** Gives a step its mark, unless none is left. */
  private boolean giveMark(Triggers step) {
    if (step.mark == 0 && marked.length < Long.SIZE) {
      step.mark = 1L << marked.length;
      marked = Arrays.copyOf(marked, marked.length + 1);
      marked[marked.length - 1] = step;
    }
    return step.mark != 0;
  }

  /** A bit for each test that may fail on an element. */
  int suspects(Node element) {
    long bits = ifPresent | below(element);
    return (int) (bits & bits >>> MOST_TESTS);
  }

  private long below(Node parent) {
    long bits = 0;
    long seen = 0;
    for (Node node = hasAttributes ? parent.firstAttribute : null; node != null; node = node.next) {
      Triggers step = steps.get(2 * node.symbol + 1);
      if (step != null) {
        seen |= step.mark;
        bits |= step.at(node);
      }
    }
    for (Node node = hasChildren ? parent.firstChild : null; node != null; node = node.next) {
      Triggers step = steps.get(2 * node.symbol);
      if (step != null) {
        bits |= step.at(node) | ((seen & step.mark) == 0 ? 0 : step.ifRepeated);
        bits |= step.hasChildren || step.hasAttributes ? step.below(node) : 0;
        seen |= step.mark;
      }
    }
    for (long missing = expected & ~seen; missing != 0; missing &= missing - 1) {
      bits |= marked[Long.numberOfTrailingZeros(missing)].ifAbsent;
    }
    return bits;
  }

  private long at(Node node) {
    return prefixes == null ? ifPresent : ifPresent | prefixes.of(Operands.stringOrEmpty(node));
  }
}
