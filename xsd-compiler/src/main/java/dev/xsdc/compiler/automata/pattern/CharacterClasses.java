package dev.xsdc.compiler.automata.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The coarsest division of the code points in which each of some sets is a union of classes. */
final class CharacterClasses {
  /** The first code point of each range that no set divides. */
  private final int[] starts;

  private final int[] classes;
  private final int size;

  /** About how many steps it takes to divide the code points by these sets. */
  static long effort(List<CodePointSet> sets) {
    int[] starts = starts(sets);
    long effort = 0;
    for (CodePointSet set : sets) {
      for (int i = 0; i < set.rangeCount(); i++) {
        effort += rangeAt(starts, set.end(i)) - rangeAt(starts, set.start(i));
      }
    }
    return effort;
  }

  private static int[] starts(List<CodePointSet> sets) {
    return IntStream.concat(IntStream.of(0), sets.stream().flatMapToInt(CharacterClasses::edges))
        .filter(edge -> edge <= Character.MAX_CODE_POINT)
        .sorted()
        .distinct()
        .toArray();
  }

  CharacterClasses(List<CodePointSet> sets) {
    starts = starts(sets);
    classes = new int[starts.length];
    int unused = 1;
    for (CodePointSet set : sets) {
      unused = renumber(ranges(set), unused);
    }
    size = renumber(IntStream.range(0, starts.length).toArray(), 0);
  }

  private static IntStream edges(CodePointSet set) {
    return IntStream.range(0, set.rangeCount())
        .flatMap(i -> IntStream.of(set.start(i), set.end(i)));
  }

  /** Moves the ranges to new classes, one for each old class. Returns the next unused number. */
  private int renumber(int[] ranges, int unused) {
    Map<Integer, Integer> renamed = new HashMap<>();
    for (int range : ranges) {
      renamed.putIfAbsent(classes[range], unused + renamed.size());
      classes[range] = renamed.get(classes[range]);
    }
    return unused + renamed.size();
  }

  private int[] ranges(CodePointSet set) {
    return IntStream.range(0, set.rangeCount())
        .flatMap(i -> IntStream.range(rangeAt(starts, set.start(i)), rangeAt(starts, set.end(i))))
        .toArray();
  }

  private static int rangeAt(int[] starts, int edge) {
    return edge > Character.MAX_CODE_POINT ? starts.length : Arrays.binarySearch(starts, edge);
  }

  int size() {
    return size;
  }

  /** For each set, the number of its classes and then the classes. */
  int[] classesOf(List<CodePointSet> sets) {
    IntStream.Builder numbers = IntStream.builder();
    for (CodePointSet set : sets) {
      int[] members = Arrays.stream(ranges(set)).map(i -> classes[i]).sorted().distinct().toArray();
      numbers.add(members.length);
      Arrays.stream(members).forEach(numbers);
    }
    return numbers.build().toArray();
  }

  /** The first code point and the class of each range. */
  int[] alphabet() {
    return IntStream.range(0, starts.length)
        .flatMap(i -> IntStream.of(starts[i], classes[i]))
        .toArray();
  }

  /** The alphabet in which the members of the set are class 1, and all others class 0. */
  static int[] membership(CodePointSet set) {
    int[] alphabet = new CharacterClasses(List.of(set)).alphabet();
    for (int i = 0; i < alphabet.length; i += 2) {
      alphabet[i + 1] = set.contains(alphabet[i]) ? 1 : 0;
    }
    return alphabet;
  }
}
