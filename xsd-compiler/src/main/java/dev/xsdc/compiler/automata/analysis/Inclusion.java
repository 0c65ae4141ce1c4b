package dev.xsdc.compiler.automata.analysis;

import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;

/**
 * Decides whether a base content model accepts all that a derived one does.
 *
 * <p>A search of both automata is exact, but can grow with the occurrence bounds. So it stands
 * between two arguments that do not: a proof from the models' shapes, and a refutation by counting.
 */
public final class Inclusion {
  /** Enough to find the counterexamples that are short enough to read. */
  private static final int QUICK_SEARCH_STATES = 5_000;

  private Inclusion() {}

  /**
   * A counterexample, or none if the inclusion holds. Both models must obey the Unique Particle
   * Attribution of XSD 1.1.
   *
   * @param globalNames the names of all global element declarations
   * @param limit the most states to visit
   */
  public static Optional<Counterexample> refute(
      ContentTree derived,
      ContentTree base,
      Set<QName> globalNames,
      Subsumption subsumption,
      int limit)
      throws TooLargeException {
    Alphabet alphabet = new Alphabet(derived, base, globalNames);
    SharedParticles shared = new SharedParticles(derived, base, alphabet, subsumption);
    if (shared.areAll()
        || new InclusionProof(derived, base, alphabet, subsumption, new SearchBudget(limit))
            .succeeds()) {
      return Optional.empty();
    }
    SearchBudget quick = new SearchBudget(Math.min(limit, QUICK_SEARCH_STATES));
    InclusionSearch search = new InclusionSearch(derived, base, alphabet, subsumption, quick);
    try {
      Optional<Counterexample> found = search.run(Children.none(), InclusionSearch.Skipping.BOLD);
      if (found.isPresent() || search.wasExhaustive()) {
        return found;
      }
    } catch (TooLargeException notQuickly) {
      // The slower ways follow.
    }
    Optional<Counterexample> byCounting = CountRefutation.find(derived, base, alphabet);
    if (byCounting.isPresent()) {
      return byCounting;
    }
    SharedParticles.Remainder rest = shared.withoutSharedMembers();
    return new InclusionSearch(
            rest.derived(), rest.base(), alphabet, subsumption, new SearchBudget(limit))
        .run(rest.removed(), InclusionSearch.Skipping.SAFE);
  }
}
