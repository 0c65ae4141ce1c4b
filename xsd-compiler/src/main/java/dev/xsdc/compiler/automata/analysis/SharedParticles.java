package dev.xsdc.compiler.automata.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/** Finds the parts of two content models that take the same children in the same way. */
final class SharedParticles {
  /** Two models without the members that they share, and the children that those members take. */
  record Remainder(ContentTree derived, ContentTree base, Children removed) {}

  private final ContentTree derived;
  private final ContentTree base;
  private final Alphabet alphabet;
  private final Subsumption subsumption;

  SharedParticles(
      ContentTree derived, ContentTree base, Alphabet alphabet, Subsumption subsumption) {
    this.derived = derived;
    this.base = base;
    this.alphabet = alphabet;
    this.subsumption = subsumption;
  }

  /** Whether the derived model differs at most in narrowing the types of its children. */
  boolean areAll() {
    Leaf own = derived.openWildcard();
    Leaf other = base.openWildcard();
    boolean openAlike =
        own == null
            || (other != null
                && (base.isInterleaved() == derived.isInterleaved())
                && alike(own, other));
    return openAlike && alike(derived.root(), base.root());
  }

  /**
   * Cancels the members that two all-groups share, whose states would multiply. No counterexample
   * is lost: the children that such a member takes can always come first.
   */
  Remainder withoutSharedMembers() {
    if (derived.root().kind() != Node.Kind.ALL
        || base.root().kind() != Node.Kind.ALL
        || derived.hasSuffix()
        || base.hasSuffix()) {
      return new Remainder(derived, base, Children.none());
    }
    Set<Node> own = new LinkedHashSet<>(derived.root().children());
    Set<Node> others = new LinkedHashSet<>(base.root().children());
    Map<QName, Node> othersByName = new HashMap<>();
    others.stream()
        .filter(member -> !member.leaf().isWildcard())
        .forEach(member -> othersByName.put(member.leaf().sampleName(), member));
    List<Leaf> wildcards = derived.wildcards();
    List<Children> removed = new ArrayList<>();
    for (Node member : derived.root().children()) {
      Node other = othersByName.get(member.leaf().sampleName());
      if (other != null && cancels(member, other, wildcards)) {
        own.remove(member);
        others.remove(other);
        Range occurs = member.occurs();
        removed.add(
            member.body().sample().repeat(Objects.requireNonNullElse(occurs.max(), occurs.min())));
      }
    }
    return new Remainder(
        derived.withRoot(Node.group(Node.Kind.ALL, List.copyOf(own))),
        base.withRoot(Node.group(Node.Kind.ALL, List.copyOf(others))),
        Children.of(removed));
  }

  /** Children beyond a member's maximum may go to a wildcard; then both must overflow together. */
  private boolean cancels(Node own, Node other, List<Leaf> wildcards) {
    if (!alike(own.leaf(), other.leaf()) || !own.occurs().isWithin(other.occurs())) {
      return false;
    }
    BigInteger max = own.occurs().max();
    return (max != null && max.equals(other.occurs().max()))
        || alphabet.namesOf(own.leaf()).stream()
            .noneMatch(name -> wildcards.stream().anyMatch(wildcard -> wildcard.matches(name)));
  }

  private boolean alike(Node own, Node other) {
    if (own.kind() != other.kind()
        || !own.occurs().equals(other.occurs())
        || own.children().size() != other.children().size()) {
      return false;
    }
    for (int i = 0; i < own.children().size(); i++) {
      if (!alike(own.children().get(i), other.children().get(i))) {
        return false;
      }
    }
    return own.kind() != Node.Kind.LEAF || alike(own.leaf(), other.leaf());
  }

  private boolean alike(Leaf own, Leaf other) {
    Set<QName> names = alphabet.namesOf(own);
    return own.isWildcard() == other.isWildcard()
        && names.equals(alphabet.namesOf(other))
        && names.stream().allMatch(name -> subsumption.holds(name, own, other));
  }
}
