package dev.xsdc.compiler.automata.pattern;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.runtime.spi.regex.TextPattern;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Every form of automaton against a matcher that follows the definitions of Part 2 word for word.
 */
class RandomPatternTest {
  private static final int[] ALPHABET = "abΩ𝄞".codePoints().toArray();

  /** An expression, with the places where it can end when it starts at a given place in a text. */
  record Sample(String shown, Regex regex, BiFunction<int[], Integer, Set<Integer>> ends) {
    Set<Integer> after(int[] text, Set<Integer> starts) {
      return starts.stream()
          .flatMap(start -> ends.apply(text, start).stream())
          .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
      return shown;
    }
  }

  @Property(seed = "1")
  void automataAgreeWithTheDefinition(
      @ForAll("patterns") Sample sample, @ForAll("texts") List<List<Integer>> texts) {
    ProgramBuilder program = new ProgramBuilder(sample.regex());
    TextPattern nfa = PatternAutomata.nfa(program, new CharacterClasses(program.sets())).matcher();
    TextPattern fastest = PatternAutomata.build(sample.regex(), Integer.MAX_VALUE).matcher();
    for (List<Integer> letters : texts) {
      int[] text = letters.stream().mapToInt(i -> ALPHABET[i]).toArray();
      Set<Integer> ends = sample.after(text, Set.of(0));
      for (int length = 0; length <= text.length; length++) {
        String prefix = new String(text, 0, length);
        assertWithMessage("NFA on %s", prefix)
            .that(nfa.matches(prefix))
            .isEqualTo(ends.contains(length));
        assertWithMessage(prefix).that(fastest.matches(prefix)).isEqualTo(ends.contains(length));
        for (TextPattern pattern : List.of(nfa, fastest)) {
          TextPattern.Run run = pattern.start();
          prefix.codePoints().mapToObj(Character::toChars).forEach(c -> run.feed(c, 0, c.length));
          assertWithMessage("%s in pieces", prefix)
              .that(run.matched())
              .isEqualTo(ends.contains(length));
        }
      }
    }
  }

  @Provide
  Arbitrary<List<List<Integer>>> texts() {
    return Arbitraries.of(0, 0, 0, 1, 1, 2, 3).list().ofSize(10).list().ofSize(4);
  }

  @Provide
  Arbitrary<Sample> patterns() {
    Arbitrary<Sample> pattern = Arbitraries.integers().between(0, 15).map(RandomPatternTest::chars);
    for (int depth = 0; depth < 4; depth++) {
      Arbitrary<Sample> repeated =
          Combinators.combine(
                  pattern, Arbitraries.of(0, 1, 2, 3), Arbitraries.of(0, 1, 2, Regex.UNBOUNDED))
              .as(RandomPatternTest::repeat);
      pattern =
          Arbitraries.oneOf(
              pattern,
              repeated,
              repeated.list().ofMinSize(1).ofMaxSize(2).map(RandomPatternTest::sequence),
              pattern.list().ofMaxSize(3).map(RandomPatternTest::sequence),
              pattern.list().ofSize(2).map(RandomPatternTest::choice));
    }
    return pattern;
  }

  private static Sample chars(int mask) {
    List<Integer> members =
        IntStream.range(0, ALPHABET.length)
            .filter(i -> (mask >> i & 1) == 0)
            .mapToObj(i -> ALPHABET[i])
            .toList();
    return new Sample(
        members.stream().map(Character::toString).collect(Collectors.joining("", "[", "]")),
        new Regex.Chars(CodePointSet.union(members.stream().map(CodePointSet::of).toList())),
        (text, at) -> at < text.length && members.contains(text[at]) ? Set.of(at + 1) : Set.of());
  }

  private static Sample sequence(List<Sample> parts) {
    return new Sample(
        parts.stream().map(Sample::shown).collect(Collectors.joining("", "(", ")")),
        Regex.sequence(parts.stream().map(Sample::regex).toList()),
        (text, at) -> {
          Set<Integer> ends = Set.of(at);
          for (Sample part : parts) {
            ends = part.after(text, ends);
          }
          return ends;
        });
  }

  private static Sample choice(List<Sample> branches) {
    return new Sample(
        branches.stream().map(Sample::shown).collect(Collectors.joining("|", "(", ")")),
        Regex.choice(branches.stream().map(Sample::regex).toList()),
        (text, at) ->
            branches.stream()
                .flatMap(branch -> branch.after(text, Set.of(at)).stream())
                .collect(Collectors.toSet()));
  }

  private static Sample repeat(Sample body, int min, int spare) {
    int max = spare == Regex.UNBOUNDED ? spare : min + spare;
    return new Sample(
        "(" + body + "){" + min + "," + (spare == Regex.UNBOUNDED ? "" : max) + "}",
        Regex.repeat(body.regex(), min, max),
        (text, at) -> {
          Set<Integer> reached = Set.of(at);
          for (int round = 0; round < min; round++) {
            reached = body.after(text, reached);
          }
          Set<Integer> ends = new HashSet<>(reached);
          for (int round = min; round < max && !reached.isEmpty(); round++) {
            reached =
                body.after(text, reached).stream().filter(ends::add).collect(Collectors.toSet());
          }
          return ends;
        });
  }
}
