package dev.xsdc.compiler.automata.pattern;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of Unicode code points. */
public final class CodePointSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
  public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);

  /** The code points at which membership changes, ascending. The first is a member. */
  private final int[] edges;

  private final int hash;

  /** Kept, since a pattern may name the complement of a large set many times. */
  private volatile @Nullable CodePointSet complement;

  private CodePointSet(int[] edges) {
    this.edges = edges;
    this.hash = Arrays.hashCode(edges);
  }

  public static CodePointSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** The code points from {@code first} to {@code last}, both included. */
  public static CodePointSet range(int first, int last) {
    return new CodePointSet(new int[] {first, last + 1});
  }

  public static CodePointSet union(Collection<CodePointSet> sets) {
    if (sets.size() == 1) {
      return sets.iterator().next();
    }
    long[] ranges =
        sets.stream().distinct().flatMapToLong(CodePointSet::packedRanges).sorted().toArray();
    int[] edges = new int[2 * ranges.length];
    int size = 0;
    for (long range : ranges) {
      int start = (int) (range >> Integer.SIZE);
      int end = (int) range;
      if (size > 0 && start <= edges[size - 1]) {
        edges[size - 1] = Math.max(edges[size - 1], end);
      } else {
        edges[size++] = start;
        edges[size++] = end;
      }
    }
    return new CodePointSet(Arrays.copyOf(edges, size));
  }

  private LongStream packedRanges() {
    return IntStream.range(0, rangeCount())
        .mapToLong(i -> (long) start(i) << Integer.SIZE | end(i));
  }

  public CodePointSet complement() {
    CodePointSet known = complement;
    if (known == null) {
      known = invert();
      complement = known;
    }
    return known;
  }

  private CodePointSet invert() {
    boolean hasFirst = contains(0);
    boolean hasLast = contains(Character.MAX_CODE_POINT);
    IntStream inner = Arrays.stream(edges).filter(edge -> edge != 0 && edge != END);
    IntStream head = hasFirst ? inner : IntStream.concat(IntStream.of(0), inner);
    return new CodePointSet((hasLast ? head : IntStream.concat(head, IntStream.of(END))).toArray());
  }

  public CodePointSet minus(CodePointSet other) {
    return union(List.of(complement(), other)).complement();
  }

  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(edges, codePoint);
    return (found >= 0 ? found : -found - 2) % 2 == 0;
  }

  int rangeCount() {
    return edges.length / 2;
  }

  /** The first code point of a range. */
  int start(int range) {
    return edges[2 * range];
  }

  /** The first code point after a range. */
  int end(int range) {
    return edges[2 * range + 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePointSet set && Arrays.equals(edges, set.edges);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return IntStream.range(0, rangeCount())
        .mapToObj(i -> Integer.toHexString(start(i)) + "-" + Integer.toHexString(end(i) - 1))
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
