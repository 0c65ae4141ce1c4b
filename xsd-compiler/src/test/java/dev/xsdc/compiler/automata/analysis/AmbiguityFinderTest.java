package dev.xsdc.compiler.automata.analysis;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguityFinderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a?, a)                              ; ''       ; a
          (b, (a | (a, c)))                    ; b        ; a
          (a{2,3}, a)                          ; aa       ; a
          ((a, b?){2}, b)                      ; aa       ; b
          (a, b, a?){2}                        ; ab       ; a
          ((a{2,3} | b){3}, b)                 ; aaaaaa   ; b
          (((a{2,3} | b){2} | c){2}, b)        ; aaaaaaaa ; b
          (a & b & a?)                         ; ''       ; a
          (%a?, %b)                            ; ''       ; z
          """)
  void findsAmbiguity(String model, String before, String name) throws Exception {
    Ambiguity ambiguity = AmbiguityFinder.find(Models.tree(model), false).orElseThrow();
    assertThat(Models.letters(ambiguity.before())).isEqualTo(before);
    assertThat(Models.letter(ambiguity.name())).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a{2}, a)",
        "(a{1,2}){2}",
        "((a{2,3} | b){2}, b)",
        "(a?, %)",
        "(a{99999999999999999999}, a)",
        "((a{1000000,1000001} | b){1000000}, b)"
      })
  void acceptsUnambiguousModel(String model) throws Exception {
    assertThat(AmbiguityFinder.find(Models.tree(model), false)).isEmpty();
  }

  @Test
  void elementCompetesWithWildcardOnlyIfAsked() throws Exception {
    assertThat(AmbiguityFinder.find(Models.tree("(a?, %)"), true)).isPresent();
    assertThat(AmbiguityFinder.find(Models.tree("(a?, %a)"), true)).isEmpty();
  }

  @Test
  void keepsLargeWitnessFolded() throws Exception {
    ContentTree tree = Models.tree("((a{1000000,1000001} | b){1000001}, b)");
    assertThat(AmbiguityFinder.find(tree, false).orElseThrow().before())
        .isEqualTo(new Children.One(new QName("a")).repeat(new BigInteger("1000001000000")));
  }

  @Property(seed = "1")
  void agreesWithEnumeration(@ForAll long seed, @ForAll boolean strict) throws Exception {
    compare(new RandomModels(seed).particle(), strict);
  }

  @Property(seed = "2")
  void agreesWithEnumerationOnNestedCounts(@ForAll long seed) throws Exception {
    compare(new RandomModels(seed).nestedCounts(), false);
  }

  private static void compare(String model, boolean strict) throws Exception {
    UnrolledModel reference = new UnrolledModel(model);
    Optional<Ambiguity> found = AmbiguityFinder.find(Models.tree(model), strict);
    assertWithMessage(model).that(found.isPresent()).isEqualTo(isAmbiguous(reference, strict));
    if (found.isPresent()) {
      assertWithMessage("the witness for " + model)
          .that(isWitness(reference, found.get()))
          .isTrue();
    }
  }

  private static boolean isAmbiguous(UnrolledModel model, boolean strict) {
    Set<UnrolledModel.State> seen = new HashSet<>(Set.of(model.start()));
    Deque<UnrolledModel.State> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Map<Particle, UnrolledModel.State> moves = model.moves(pending.remove());
      for (char letter : UnrolledModel.LETTERS.toCharArray()) {
        List<Boolean> kinds =
            moves.keySet().stream()
                .filter(particle -> UnrolledModel.matches(particle.term(), letter))
                .map(particle -> !strict && particle.term() instanceof Wildcard)
                .toList();
        if (kinds.size() > Set.copyOf(kinds).size()) {
          return true;
        }
      }
      moves.values().stream().filter(seen::add).forEach(pending::add);
    }
    return false;
  }

  /** Whether some path through the witness offers the child to both particles. */
  private static boolean isWitness(UnrolledModel model, Ambiguity ambiguity) {
    Set<UnrolledModel.State> states = Set.of(model.start());
    for (char letter : Models.letters(ambiguity.before()).toCharArray()) {
      states =
          states.stream()
              .flatMap(state -> model.moves(state).entrySet().stream())
              .filter(move -> UnrolledModel.matches(move.getKey().term(), letter))
              .map(Map.Entry::getValue)
              .collect(Collectors.toSet());
    }
    List<Location> both = List.of(ambiguity.first().location(), ambiguity.second().location());
    return ambiguity.first().matches(ambiguity.name())
        && ambiguity.second().matches(ambiguity.name())
        && states.stream()
            .map(state -> model.moves(state).keySet().stream().map(Particle::location).toList())
            .anyMatch(next -> next.containsAll(both));
  }
}
