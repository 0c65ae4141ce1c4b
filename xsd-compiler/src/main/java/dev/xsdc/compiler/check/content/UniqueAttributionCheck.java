package dev.xsdc.compiler.check.content;

import dev.xsdc.compiler.automata.analysis.Ambiguity;
import dev.xsdc.compiler.automata.analysis.AmbiguityFinder;
import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.Leaf;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Unique Particle Attribution (cos-nonambig). */
final class UniqueAttributionCheck {
  private final CheckContext context;

  /** Content is inherited and shared, but each pair of particles is reported once. */
  private final Set<List<Location>> reported = new HashSet<>();

  UniqueAttributionCheck(CheckContext context) {
    this.context = context;
  }

  void check(ContentTree tree, ComplexTypeDefinition type) {
    Ambiguity ambiguity = AmbiguityFinder.find(tree, !context.xsd11()).orElse(null);
    if (ambiguity == null) {
      return;
    }
    Leaf first = ambiguity.first();
    Leaf second = ambiguity.second();
    if (!reported.add(List.of(first.location(), second.location()))) {
      return;
    }
    boolean onePlace = first.location().equals(second.location());
    String message =
        "the content model of %s is ambiguous: %s, %s matches %s%s"
            .formatted(
                Phrases.thisType(type),
                Phrases.after(ambiguity.before()),
                Phrases.element(ambiguity.name()),
                onePlace
                    ? "this particle in two uses of its group"
                    : "both this "
                        + kind(second)
                        + " and an earlier "
                        + (first.isWildcard() == second.isWildcard() ? "one" : kind(first)),
                first.isWildcard() == second.isWildcard()
                    ? ""
                    : "; XSD 1.1 allows this, and prefers the element");
    context.errorUnlessLenient(
        second.location(),
        "cos-nonambig",
        message,
        onePlace
            ? new Note(type.location(), "the type")
            : new Note(first.location(), "the earlier " + kind(first)));
  }

  private static String kind(Leaf leaf) {
    return leaf.isWildcard() ? "wildcard" : "particle";
  }
}
