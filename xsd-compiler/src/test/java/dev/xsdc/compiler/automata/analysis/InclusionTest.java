package dev.xsdc.compiler.automata.analysis;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InclusionTest {
  private static final int LIMIT = 50_000;

  /** A declaration does not subsume a wildcard, which would take any content. */
  private static final Subsumption SUBSUMPTION =
      (name, derived, base) -> base.isWildcard() || !derived.isWildcard();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a, b, a, b)                   ; (a, b){2}                       ; true
          (b | a)                        ; (a | b)                         ; true
          (b, a)                         ; (a & b)                         ; true
          (a & b)                        ; ((a, b) | (b, a))               ; true
          a{3}                           ; (a{2})*                         ; false
          (a?, b)                        ; (a, b)                          ; false
          %*                             ; (a?, %*)                        ; false
          %a*                            ; (a?, %*)                        ; true
          (a, b)                         ; a ~%                            ; true
          a ~%a                          ; a >%a                           ; false
          a >%a                          ; a ~%a                           ; true
          (a{0,1000000000}, b)           ; (a | b){0,1000000001}           ; true
          (a{0,1000000000}, b)           ; (a | b){0,1000000000}           ; false
          a{0,99999999999999999999}      ; a{0,99999999999999999998}       ; false
          a{0,1000000}                   ; (a{1,1000}){0,1000}             ; true
          (a, b?){5,7000000}             ; (a, c?, b*){2,8000000}          ; true
          a{999999}                      ; a{1000000,}                     ; false
          a{0,1000000}                   ; (a{0,2000000}, %*)              ; true
          (a{0,1000000}, %*) ~%          ; (a{0,1000000}, %*) ~%           ; true
          (b{1,9000000}, a{5000000})     ; (a{1,5000000} & b{1,9000000})   ; true
          (a{1,5000000} & b{0,9000000})  ; (a | b){1,14000000}             ; true
          (a{1,5000000} & b{0,9000000})  ; (a | b){1,13999999}             ; false
          (a{1000,4000}){1,2000000}      ; (a{1000,4000}){0,2000000}       ; true
          a{3000000}                     ; (a{3})*                         ; true
          a{3000001}                     ; (a{3})*                         ; false
          a{1000000}                     ; (a, a{999999})                  ; true
          (a, b, a, b){0,5000000}        ; (a, b){0,10000000}              ; true
          (a, (b, a){0,5000000}, b)      ; (a, b)*                         ; true
          (a{0,1000001}, b)*             ; (a{0,1000000}, b)*              ; false
          ((a, c?){0,1000001}, b)*       ; ((a, c?){0,1000000}, b)*        ; false
          a{2000000} >%                  ; (a{1,2000000}, b?) >%           ; false
          a{2000000} ~%                  ; a{1,2000000} ~%                 ; true
          """)
  void decides(String derived, String base, boolean included) throws Exception {
    assertThat(refute(derived, base).isEmpty()).isEqualTo(included);
  }

  @Test
  void decidesLargeAllGroupsWithOpenContent() throws Exception {
    String members =
        IntStream.range(0, 60).mapToObj(i -> "e" + i + "?").collect(Collectors.joining("&"));
    assertThat(refute("(a &" + members + ") ~%", "(a? &" + members + ") ~%")).isEmpty();
    assertThat(refute("(a{9} &" + members + ") ~%", "(a{9,10} &" + members + ") ~%")).isPresent();
  }

  @Test
  void refusesWhatItCannotDecideWithinTheLimit() {
    assertThrows(
        TooLargeException.class, () -> refute("(a, b?){3000000}", "(a, b?, (a, b?){2999999})"));
  }

  @Property(seed = "1")
  void agreesWithEnumeration(@ForAll long seed, @ForAll boolean longLaps) throws Exception {
    Pair pair = randomPair(seed, longLaps);
    Optional<Counterexample> found = refute(pair.derived(), pair.base());
    assertWithMessage("%s", pair).that(found.isEmpty()).isEqualTo(isIncluded(pair));
    found.ifPresent(counterexample -> verify(pair, counterexample));
  }

  /** The models are too small for {@link Inclusion} to need these, so they are tried directly. */
  @Property(seed = "2")
  void shortcutsAgreeWithEnumeration(@ForAll long seed, @ForAll boolean longLaps) throws Exception {
    Pair pair = randomPair(seed, longLaps);
    ContentTree derived = Models.tree(pair.derived());
    ContentTree base = Models.tree(pair.base());
    Alphabet alphabet = new Alphabet(derived, base, Set.of());
    boolean included = isIncluded(pair);
    if (included) {
      assertWithMessage("%s", pair).that(CountRefutation.find(derived, base, alphabet)).isEmpty();
    }
    SharedParticles.Remainder rest =
        new SharedParticles(derived, base, alphabet, SUBSUMPTION).withoutSharedMembers();
    Optional<Counterexample> found =
        new InclusionSearch(
                rest.derived(), rest.base(), alphabet, SUBSUMPTION, new SearchBudget(LIMIT))
            .run(rest.removed(), InclusionSearch.Skipping.SAFE);
    assertWithMessage("%s", pair).that(found.isEmpty()).isEqualTo(included);
    found.ifPresent(counterexample -> verify(pair, counterexample));
  }

  private record Pair(String derived, String base) {}

  private static Pair randomPair(long seed, boolean longLaps) throws Exception {
    RandomModels random = longLaps ? RandomModels.withLongLaps(seed) : new RandomModels(seed);
    while (true) {
      String particle = random.particle();
      String base = particle + random.openContent();
      String derived =
          switch (Math.floorMod(seed, 4)) {
            case 0 -> random.particle() + random.openContent();
            case 1 -> random.variant(random.variant(particle)) + random.openContent();
            default -> random.variant(particle) + base.substring(particle.length());
          };
      if (isSuitable(base) && isSuitable(derived)) {
        return new Pair(derived, base);
      }
    }
  }

  /** Whether a model obeys Unique Particle Attribution, and is small enough to enumerate. */
  private static boolean isSuitable(String model) throws TooLargeException {
    return AmbiguityFinder.find(Models.tree(model), false).isEmpty()
        && new UnrolledModel(model).isSmall();
  }

  private static Optional<Counterexample> refute(String derived, String base)
      throws TooLargeException {
    return Inclusion.refute(Models.tree(derived), Models.tree(base), Set.of(), SUBSUMPTION, LIMIT);
  }

  private static boolean isIncluded(Pair pair) {
    UnrolledModel derived = new UnrolledModel(pair.derived());
    UnrolledModel base = new UnrolledModel(pair.base());
    Set<List<UnrolledModel.State>> seen = new HashSet<>();
    Deque<List<UnrolledModel.State>> pending = new ArrayDeque<>();
    pending.add(List.of(derived.start(), base.start()));
    while (!pending.isEmpty()) {
      List<UnrolledModel.State> states = pending.remove();
      if (derived.mayEnd(states.get(0)) && !base.mayEnd(states.get(1))) {
        return false;
      }
      for (char letter : UnrolledModel.LETTERS.toCharArray()) {
        Map.Entry<Term, UnrolledModel.State> own = derived.take(states.get(0), letter);
        Map.Entry<Term, UnrolledModel.State> other = base.take(states.get(1), letter);
        if (own == null) {
          continue;
        }
        if (other == null
            || (own.getKey() instanceof Wildcard && !(other.getKey() instanceof Wildcard))) {
          return false;
        }
        List<UnrolledModel.State> next = List.of(own.getValue(), other.getValue());
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return true;
  }

  private static void verify(Pair pair, Counterexample counterexample) {
    UnrolledModel derived = new UnrolledModel(pair.derived());
    UnrolledModel base = new UnrolledModel(pair.base());
    if (counterexample instanceof Counterexample.ExtraChild child) {
      String letters = Models.letters(child.before()) + Models.letter(child.name());
      assertWithMessage("%s", pair).that(derived.run(letters)).isNotNull();
      assertWithMessage("%s", pair).that(base.run(letters)).isNull();
    } else if (counterexample instanceof Counterexample.EarlyEnd end) {
      String letters = Models.letters(end.children());
      assertWithMessage("%s", pair).that(derived.mayEnd(derived.run(letters))).isTrue();
      assertWithMessage("%s", pair).that(base.mayEnd(base.run(letters))).isFalse();
    }
  }
}
