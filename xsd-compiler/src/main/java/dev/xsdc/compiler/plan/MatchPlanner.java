package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.automata.content.Ranges;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.Wildcard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Plans what the element particles and wildcards of content models match. */
final class MatchPlanner {
  /** A larger substitution group is tested as a set, which all content models share. */
  private static final int SPELLED_OUT = 8;

  private final Schema schema;
  private final Numbers numbers;
  private final Terms terms;
  private final boolean lenient;
  private final Map<ElementDeclaration, List<Match>> byHead = new HashMap<>();

  MatchPlanner(Schema schema, Numbers numbers, Terms terms, boolean lenient) {
    this.schema = schema;
    this.numbers = numbers;
    this.terms = terms;
    this.lenient = lenient;
  }

  InModel in(Particle whole) {
    return new InModel(whole);
  }

  private List<Match> spelledOut(ElementDeclaration head) {
    return terms.substitutes(head).stream()
        .<Match>map(
            each ->
                new Match.Element(
                    numbers.symbols.of(each.name()), numbers.elements.of(each), each.global()))
        .toList();
  }

  private List<Match> compact(ElementDeclaration head) {
    List<ElementDeclaration> members = terms.substitutes(head);
    if (members.size() <= SPELLED_OUT) {
      return spelledOut(head);
    }
    List<Ranges> symbols =
        members.stream().map(each -> Ranges.of(numbers.symbols.of(each.name()))).toList();
    return List.of(new Match.Group(head.name().getLocalPart(), Ranges.union(symbols)));
  }

  /** The matches within one content model. */
  final class InModel {
    private final Particle whole;
    private final boolean spellsOut;

    private InModel(Particle whole) {
      this.whole = whole;
      // Sets are tested after single names, which would undo "the earlier particle wins".
      spellsOut = lenient && hasRepeatedName();
    }

    private boolean hasRepeatedName() {
      Set<QName> names = new HashSet<>();
      return Terms.leaves(whole).stream()
          .flatMap(
              term ->
                  term instanceof ElementDeclaration head
                      ? terms.substitutes(head).stream()
                      : Stream.of())
          .anyMatch(member -> !names.add(member.name()));
    }

    List<Match> matches(Term term) {
      if (term instanceof ElementDeclaration head) {
        return spellsOut
            ? spelledOut(head)
            : byHead.computeIfAbsent(head, MatchPlanner.this::compact);
      }
      return List.of(wildcard((Wildcard) term));
    }

    WildcardPlan wildcard(Wildcard wildcard) {
      Set<QName> siblings =
          wildcard.constraint().disallowsSiblings() ? terms.contained(whole).keySet() : Set.of();
      return WildcardPlan.of(wildcard, schema.elements().keySet(), siblings, numbers.symbols);
    }
  }
}
