package dev.xsdc.compiler.compose;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The documents that are named or imported, each a schema in its own right. Other validators read
 * only the first of a namespace, so published schemas may import several editions of one.
 */
final class Editions {
  private final Set<Inclusion> all = new TreeSet<>(Comparator.comparingInt(Inclusion::number));
  private final Set<Inclusion> named = new HashSet<>();
  private final Set<Inclusion> superseded = new HashSet<>();

  void addNamed(Inclusion document) {
    all.add(document);
    named.add(document);
  }

  void addImported(Inclusion document) {
    all.add(document);
  }

  /** Whether a document that the user named includes one of these. */
  boolean isNamed(List<Inclusion> inclusions) {
    return reaching(inclusions).anyMatch(named::contains);
  }

  /** Whether one edition includes some of both. */
  boolean meet(List<Inclusion> some, List<Inclusion> others) {
    return reaching(some).anyMatch(edition -> edition.reachesAny(others));
  }

  /** The place of the first edition that includes one of these, in the order of reading. */
  int rank(List<Inclusion> inclusions) {
    return reaching(inclusions).mapToInt(Inclusion::number).findFirst().orElse(Integer.MAX_VALUE);
  }

  /** Gives up the imported editions that include one of these, for an earlier one that differs. */
  void supersede(List<Inclusion> inclusions) {
    reaching(inclusions).filter(edition -> !named.contains(edition)).forEach(superseded::add);
  }

  /** Whether only editions that were given up include these. */
  boolean areSuperseded(List<Inclusion> inclusions) {
    return !superseded.isEmpty() && reaching(inclusions).allMatch(superseded::contains);
  }

  private Stream<Inclusion> reaching(List<Inclusion> inclusions) {
    return all.stream().filter(edition -> edition.reachesAny(inclusions));
  }
}
