package dev.xsdc.compiler.automata.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A set of non-negative ints.
 *
 * @param bounds the first and last member of each run, ascending; no two runs touch
 */
public record Ranges(List<Integer> bounds) {
  public static final Ranges EMPTY = new Ranges(List.of());

  public static Ranges of(int member) {
    return new Ranges(List.of(member, member));
  }

  public boolean isEmpty() {
    return bounds.isEmpty();
  }

  public int runs() {
    return bounds.size() / 2;
  }

  public int first(int run) {
    return bounds.get(2 * run);
  }

  public int last(int run) {
    return bounds.get(2 * run + 1);
  }

  public boolean contains(int member) {
    int index = Collections.binarySearch(bounds, member);
    // Between the two bounds of a run, the point of insertion is odd.
    return index >= 0 || index % 2 == 0;
  }

  public IntStream members() {
    return IntStream.range(0, runs()).flatMap(run -> IntStream.rangeClosed(first(run), last(run)));
  }

  public Ranges union(Ranges other) {
    return isEmpty() ? other : other.isEmpty() ? this : union(List.of(this, other));
  }

  public static Ranges union(List<Ranges> sets) {
    long[] runs =
        sets.stream()
            .flatMapToLong(
                set ->
                    IntStream.range(0, set.runs())
                        .mapToLong(run -> (long) set.first(run) << 32 | set.last(run)))
            .sorted()
            .toArray();
    List<Integer> merged = new ArrayList<>();
    for (long run : runs) {
      int last = merged.size() - 1;
      if (last > 0 && (int) (run >> 32) <= merged.get(last) + 1) {
        merged.set(last, Math.max(merged.get(last), (int) run));
      } else {
        merged.add((int) (run >> 32));
        merged.add((int) run);
      }
    }
    return new Ranges(List.copyOf(merged));
  }

  public boolean intersects(Ranges other) {
    return union(other).size() < size() + other.size();
  }

  private int size() {
    return IntStream.range(0, runs()).map(run -> last(run) - first(run) + 1).sum();
  }

  @Override
  public String toString() {
    return IntStream.range(0, runs())
        .mapToObj(run -> first(run) == last(run) ? "" + first(run) : first(run) + "-" + last(run))
        .collect(Collectors.joining(" "));
  }
}
