package dev.xsdc.runtime.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * References that have not found their target yet, packed into few objects.
 *
 * @param <R> what a message needs to know of the rule
 */
final class References<R> {
  /**
   * Ends each text. No XML has this character; from another source it can only garble a message.
   */
  private static final char END = '\0';

  private final List<R> rules = new ArrayList<>();
  private final List<PathNode> places = new ArrayList<>();
  private final StringBuilder texts = new StringBuilder();

  /**
   * For each reference, where its key ends in {@link #texts}, and where its values as written do.
   */
  private int[] ends = new int[8];

  /** The estimated memory that the references hold. */
  private long bytes;

  /** Adds a reference by the innermost open element, or by the attribute of it that is named. */
  void add(Run run, R rule, String key, @Nullable String[] written, @Nullable String attribute) {
    int at = 2 * size();
    if (at == ends.length) {
      ends = Arrays.copyOf(ends, at * 2);
    }
    int start = texts.length();
    ends[at] = texts.append(key).length();
    for (String text : written) {
      texts.append(text).append(END);
    }
    ends[at + 1] = texts.length();
    int newPlaces = run.open.unplaced() + (attribute == null ? 0 : 1);
    places.add(attribute == null ? run.open.here() : run.open.here().attribute(attribute));
    rules.add(rule);
    long added = 20 + 32L * newPlaces + (texts.length() - start) * 3L / 2;
    bytes += added;
    run.hold(added);
  }

  int size() {
    return rules.size();
  }

  long bytes() {
    return bytes;
  }

  R rule(int index) {
    return rules.get(index);
  }

  PathNode place(int index) {
    return places.get(index);
  }

  String key(int index) {
    return texts.substring(index == 0 ? 0 : ends[2 * index - 1], ends[2 * index]);
  }

  String[] written(int index, int fields) {
    return texts
        .substring(ends[2 * index], ends[2 * index + 1] - 1)
        .split(String.valueOf(END), fields);
  }
}
