package dev.xsdc.compiler.automata.analysis;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random content models in the notation of {@link Models}. */
final class RandomModels {
  private static final List<String> COUNTS =
      List.of(
          "", "", "", "", "?", "?", "*", "+", "{2}", "{2}", "{3}", "{1,2}", "{2,3}", "{3,4}",
          "{0,2}", "{2,}");
  private static final List<String> WILDCARDS = List.of("%", "%a", "%ab", "%abc");

  private static final List<String> LONG_COUNTS =
      List.of("", "", "", "?", "*", "{2}", "{9}", "{12}", "{0,8}", "{0,16}", "{7,14}", "{8,}");

  private final Random random;
  private final List<String> counts;
  private final int maxDepth;

  RandomModels(long seed) {
    this(seed, COUNTS, 3);
  }

  private RandomModels(long seed, List<String> counts, int maxDepth) {
    random = new Random(seed);
    this.counts = counts;
    this.maxDepth = maxDepth;
  }

  /** Shallow models, with counts long enough for a search to skip cycles. */
  static RandomModels withLongLaps(long seed) {
    return new RandomModels(seed, LONG_COUNTS, 2);
  }

  String particle() {
    return random.nextInt(6) == 0 ? allGroup() : particle(maxDepth);
  }

  /** Fixed counts around elastic ones: the shape in which a count can be ambiguous. */
  String nestedCounts() {
    int min = 1 + random.nextInt(5);
    String model = "a{" + min + "," + (min + random.nextInt(3)) + "}";
    for (int depth = 1 + random.nextInt(3); depth > 0; depth--) {
      String sibling = pick(List.of("", "", "|b", "|c", ",b?", ",c", "|c{2,3}"));
      model = "(" + model + sibling + ")" + pick(List.of("", "{2}", "{2}", "{3}", "{2,3}"));
    }
    return "(" + model + "," + pick(List.of("b", "c")) + ")";
  }

  String openContent() {
    return random.nextInt(4) == 0 ? pick(List.of("~", ">")) + pick(WILDCARDS) : "";
  }

  /** The model with one count or one leaf changed, which is often still a restriction. */
  String variant(String model) {
    List<MatchResult> places =
        Pattern.compile("%[a-c]*|[a-c]|[?*+]|\\{[0-9,]+}").matcher(model).results().toList();
    if (places.isEmpty()) {
      return model;
    }
    MatchResult place = pick(places);
    boolean isCount = "?*+{".indexOf(place.group().charAt(0)) >= 0;
    return model.substring(0, place.start())
        + (isCount ? pick(counts) : leaf())
        + model.substring(place.end());
  }

  private String particle(int depth) {
    if (depth == 0 || random.nextInt(depth + 2) == 0) {
      return leaf() + pick(counts);
    }
    return Stream.generate(() -> particle(depth - 1))
            .limit(random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(depth == maxDepth ? 3 : 2))
            .collect(Collectors.joining(pick(List.of(",", "|")), "(", ")"))
        + pick(counts);
  }

  private String allGroup() {
    return Stream.generate(() -> leaf() + pick(counts))
            .limit(2 + random.nextInt(2))
            .collect(Collectors.joining("&", "(", ")"))
        + pick(List.of("", "", "?"));
  }

  private String leaf() {
    return random.nextInt(7) == 0 ? pick(WILDCARDS) : pick(List.of("a", "b", "c"));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
