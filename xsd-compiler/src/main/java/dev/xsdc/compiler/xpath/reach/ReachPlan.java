package dev.xsdc.compiler.xpath.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;

/** The automaton that {@link Reach} runs. The first state is the asserted element's. */
public record ReachPlan(List<State> states) {
  /**
   * What is kept of one element.
   *
   * @param children the state of each child; 0 if it is out of reach
   * @param attributes the flags of each attribute; 0 if it is out of reach
   * @param screens if there are any, the element matters only if one of them says so
   */
  record State(int flags, Table children, Table attributes, Set<Integer> screens) {}

  /** A number for each name. */
  record Table(Map<QName, Integer> named, int other) {
    void encode(ToIntFunction<QName> symbols, List<Integer> numbers) {
      Map<Integer, Integer> bySymbol = new TreeMap<>();
      named.forEach((name, number) -> bySymbol.put(symbols.applyAsInt(name), number));
      numbers.add(bySymbol.size());
      numbers.addAll(bySymbol.keySet());
      numbers.addAll(bySymbol.values());
      numbers.add(other);
    }

    void describe(StringJoiner words, String mark, IntFunction<String> meaning) {
      named.forEach((name, number) -> words.add(mark + name + meaning.apply(number)));
      if (other != 0) {
        words.add(mark + "*" + meaning.apply(other));
      }
    }
  }

  /** The screens that the states use, ascending. The encoded text names them by index in this. */
  public List<Integer> screens() {
    return states.stream().flatMap(state -> state.screens().stream()).distinct().sorted().toList();
  }

  /** The text that {@link Reach} reads. */
  public String encode(ToIntFunction<QName> symbols) {
    List<Integer> numbers = new ArrayList<>(List.of(states.size()));
    List<Integer> screens = screens();
    for (State state : states) {
      numbers.add(state.flags());
      state.children().encode(symbols, numbers);
      state.attributes().encode(symbols, numbers);
      numbers.add(state.screens().size());
      state.screens().forEach(screen -> numbers.add(screens.indexOf(screen)));
    }
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** Such as {@code 0() @id(wv) a>1; 1(w)}: a letter for each flag, and where each child leads. */
  @Override
  public String toString() {
    StringJoiner all = new StringJoiner("; ");
    for (int i = 0; i < states.size(); i++) {
      StringJoiner words = new StringJoiner(" ").add(i + letters(states.get(i).flags()));
      states.get(i).attributes().describe(words, "@", ReachPlan::letters);
      states.get(i).children().describe(words, "", target -> ">" + target);
      states.get(i).screens().forEach(screen -> words.add("?" + screen));
      all.add(words.toString());
    }
    return all.toString();
  }

  private static String letters(int flags) {
    String all = "wvtns$";
    return IntStream.range(0, all.length())
        .filter(bit -> (flags & 1 << bit) != 0)
        .mapToObj(bit -> all.substring(bit, bit + 1))
        .collect(Collectors.joining("", "(", ")"));
  }
}
