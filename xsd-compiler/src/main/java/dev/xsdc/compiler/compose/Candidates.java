package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.source.SourceText;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Gathers every declaration of each name, and settles which one the name stands for. */
final class Candidates {
  private static final String DUPLICATE = "sch-props-correct.2";

  /** This spares hashing the whole text of each document. */
  private static final Comparator<String> BY_LENGTH_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private record Symbol(SymbolSpace space, QName name) {}

  /** A declaration by its place in a document, and the document that it was put into. */
  private record Identity(Symbol symbol, SourceText document, int index, SourceText host) {}

  /** Two declarations of one name, of which the first stands. */
  private record Clash(SymbolSpace space, Candidate first, Candidate other) {}

  /** A declaration, with every inclusion through which it was met. */
  private static final class Candidate {
    final Declaration declaration;
    final List<Inclusion> inclusions = new ArrayList<>(1);
    final @Nullable Inclusion redefined;
    @Nullable Candidate original;

    Candidate(Declaration declaration, @Nullable Inclusion redefined) {
      this.declaration = declaration;
      this.redefined = redefined;
    }
  }

  private final Map<Symbol, List<Candidate>> symbols = new LinkedHashMap<>();
  private final Map<Identity, Candidate> candidates = new HashMap<>();
  private final Map<SourceText, SourceText> originals = new HashMap<>();
  private final Map<String, SourceText> byText = new TreeMap<>(BY_LENGTH_FIRST);
  private final Editions editions;
  private final Equivalence equivalence;
  private final List<Clash> clashes = new ArrayList<>();
  private final Map<XmlElement, List<Inclusion>> overridden = new HashMap<>();
  private final Definitions definitions;
  private final Diagnostics diagnostics;
  private final Redefinitions redefinitions;

  Candidates(Definitions definitions, Editions editions, Diagnostics diagnostics) {
    this.editions = editions;
    this.equivalence = new Equivalence(definitions);
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    this.redefinitions = new Redefinitions(definitions, diagnostics);
  }

  /** Notes that an override took the place of a declaration in one inclusion of its document. */
  void addOverridden(XmlElement declaration, Inclusion inclusion) {
    overridden.computeIfAbsent(declaration, unused -> new ArrayList<>()).add(inclusion);
  }

  void add(Declaration declaration, Inclusion inclusion) {
    add(new Candidate(declaration, null), inclusion);
  }

  /**
   * Call this after all of {@code target} has been added, so that inner redefinitions are first.
   */
  void addRedefinition(Declaration declaration, Inclusion inclusion, Inclusion target) {
    add(new Candidate(declaration, target), inclusion);
  }

  private void add(Candidate candidate, Inclusion inclusion) {
    Declaration declaration = candidate.declaration;
    SymbolSpace space = Objects.requireNonNull(SymbolSpace.of(declaration.xml()));
    Symbol symbol = new Symbol(space, declaration.name());
    XmlElement xml = declaration.xml();
    Identity identity =
        new Identity(
            symbol, original(xml), xml.index(), original(declaration.scope().schema().xml()));
    Candidate known = candidates.putIfAbsent(identity, candidate);
    if (known == null) {
      symbols.computeIfAbsent(symbol, unused -> new ArrayList<>(1)).add(candidate);
    }
    (known == null ? candidate : known).inclusions.add(inclusion);
  }

  /** Two copies of one file, at different addresses, are one document (Part 1, 4.2.3). */
  private SourceText original(XmlElement element) {
    return originals.computeIfAbsent(
        element.source(), copy -> byText.computeIfAbsent(copy.text(), unused -> copy));
  }

  /** Fills in the definitions. */
  void settle() {
    symbols.forEach(this::settle);
    clashes.forEach(this::report);
    for (Candidate candidate : candidates.values()) {
      if (editions.areSuperseded(candidate.inclusions)) {
        definitions.addSuperseded(candidate.declaration);
      }
    }
    new IdentityConstraintIndex(definitions, this).fill();
  }

  private void settle(Symbol symbol, List<Candidate> rivals) {
    for (int i = 0; i < rivals.size(); i++) {
      Candidate candidate = rivals.get(i);
      if (candidate.redefined != null) {
        Candidate original = originalOf(rivals, i);
        candidate.original = original;
        Candidate partner = circularPartner(rivals.subList(0, i), candidate);
        if (partner != null) {
          redefinitions.reportCircle(candidate.declaration, partner.declaration);
        }
        redefinitions.link(candidate.declaration, original == null ? null : original.declaration);
      }
    }
    List<Candidate> standing = notRedefined(rivals);
    if (standing.size() > 1 && !standing.stream().allMatch(this::yieldsToOverride)) {
      standing = standing.stream().filter(candidate -> !yieldsToOverride(candidate)).toList();
    }
    if (standing.size() > 1) {
      standing =
          standing.stream()
              .sorted(Comparator.comparingInt(rival -> editions.rank(rival.inclusions)))
              .toList();
    }
    Candidate first = standing.get(0);
    definitions.space(symbol.space()).put(symbol.name(), first.declaration);
    standing.stream()
        .skip(1)
        .forEach(other -> clashes.add(new Clash(symbol.space(), first, other)));
  }

  /**
   * The same definition is one if it is reached through copies of a document, or if the user names
   * it again. Another edition of a namespace that repeats it breaks the rule, if harmlessly.
   */
  private void report(Clash clash) {
    Declaration first = clash.first().declaration;
    Declaration other = clash.other().declaration;
    List<Inclusion> later = clash.other().inclusions;
    if (first.name().getNamespaceURI().equals(XMLConstants.XML_NS_URI)) {
      // Editions of xml.xsd abound, and the recommendations fix what they mean: the first serves.
      return;
    }
    if (editions.meet(clash.first().inclusions, later)) {
      reportDuplicate(clash.space(), first, other);
      return;
    }
    boolean alike = equivalence.holds(first, other);
    if (!alike) {
      editions.supersede(later);
    } else if (editions.isNamed(later) || equivalence.areCopies(first.scope(), other.scope())) {
      return;
    }
    diagnostics.errorUnlessLenient(
        other.xml().location("name"),
        DUPLICATE,
        "%s, %s, in two schemas for one namespace"
            .formatted(declaredTwice(clash.space(), other), alike ? "alike" : "differently"),
        new Diagnostic.Note(first.xml().location("name"), "the first declaration, which prevails"));
  }

  /**
   * An override also holds where the overridden document is named or imported besides. Only a
   * schema that itself includes the document both ways has two declarations (Part 1, 4.2.5).
   */
  private boolean yieldsToOverride(Candidate candidate) {
    List<Inclusion> overriding = overridden.get(candidate.declaration.xml());
    return overriding != null && !editions.meet(overriding, candidate.inclusions);
  }

  /**
   * Another redefinition of the name, such that each lies in the schema that the other redefines.
   */
  private static @Nullable Candidate circularPartner(
      List<Candidate> rivals, Candidate redefinition) {
    return rivals.stream()
        .filter(rival -> redefines(rival, redefinition) && redefines(redefinition, rival))
        .findFirst()
        .orElse(null);
  }

  private static boolean redefines(Candidate candidate, Candidate other) {
    return candidate.redefined != null && candidate.redefined.reachesAny(other.inclusions);
  }

  /** What the name stands for in the redefined document. Later redefinitions cannot count. */
  private static @Nullable Candidate originalOf(List<Candidate> rivals, int index) {

    List<Candidate> visible = new ArrayList<>();
    for (int i = 0; i < rivals.size(); i++) {
      Candidate rival = rivals.get(i);
      if ((rival.redefined == null || i < index) && redefines(rivals.get(index), rival)) {
        visible.add(rival);
      }
    }
    return visible.isEmpty() ? null : notRedefined(visible).get(0);
  }

  private static List<Candidate> notRedefined(List<Candidate> candidates) {
    if (candidates.size() == 1) {
      return candidates;
    }
    Set<Candidate> standing = new LinkedHashSet<>(candidates);
    candidates.forEach(candidate -> standing.remove(candidate.original));
    return List.copyOf(standing);
  }

  void reportDuplicate(SymbolSpace space, Declaration first, Declaration second) {
    diagnostics.error(
        second.xml().location("name"),
        DUPLICATE,
        declaredTwice(space, second),
        otherDeclaration(first));
  }

  private static String declaredTwice(SymbolSpace space, Declaration declaration) {
    return "the %s \"%s\" is declared twice"
        .formatted(space.noun(), declaration.name().getLocalPart());
  }

  private static Diagnostic.Note otherDeclaration(Declaration other) {
    return new Diagnostic.Note(other.xml().location("name"), "the other declaration");
  }
}
