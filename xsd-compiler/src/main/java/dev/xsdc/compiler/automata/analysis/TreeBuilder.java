package dev.xsdc.compiler.automata.analysis;

import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** Turns one content type into a {@link ContentTree}. */
final class TreeBuilder {
  private final Function<ElementDeclaration, Map<QName, ElementDeclaration>> substitutes;
  private final Set<QName> globalNames;
  private final SearchBudget budget;
  private final List<Leaf> leaves = new ArrayList<>();
  private final Map<QName, ElementDeclaration> siblings = new LinkedHashMap<>();

  TreeBuilder(
      Function<ElementDeclaration, Map<QName, ElementDeclaration>> substitutes,
      Set<QName> globalNames,
      SearchBudget budget) {
    this.substitutes = substitutes;
    this.globalNames = globalNames;
    this.budget = budget;
  }

  ContentTree build(ContentType.Elements content) throws TooLargeException {
    Node root = node(content.particle());
    Location location = content.particle().location();
    OpenContent open = content.openContent();
    return open == null
        ? new ContentTree(location, root, leaves, siblings, null, false)
        : new ContentTree(
            location, root, leaves, siblings, leaf(open.wildcard()), open.interleaved());
  }

  private Node node(Particle particle) throws TooLargeException {
    budget.keep(1);
    return Node.repeat(term(particle), Range.of(particle));
  }

  private Node term(Particle particle) throws TooLargeException {
    if (particle.term() instanceof ElementDeclaration element) {
      Leaf leaf = new Leaf(particle.location(), substitutes.apply(element));
      leaf.declarations().forEach(siblings::putIfAbsent);
      leaves.add(leaf);
      return Node.of(leaf);
    }
    if (particle.term() instanceof Wildcard wildcard) {
      NamespaceConstraint constraint = wildcard.constraint();
      if (!constraint.negated() && constraint.namespaces().isEmpty()) {
        return Node.NOTHING;
      }
      Leaf leaf = leaf(wildcard);
      leaves.add(leaf);
      return Node.of(leaf);
    }
    ModelGroup group = (ModelGroup) particle.term();
    List<Node> members = new ArrayList<>();
    for (Particle member : group.particles()) {
      members.add(node(member));
    }
    Node.Kind kind =
        switch (group.compositor()) {
          case SEQUENCE -> Node.Kind.SEQUENCE;
          case CHOICE -> Node.Kind.CHOICE;
          case ALL -> Node.Kind.ALL;
        };
    return Node.group(kind, members);
  }

  /** Item Valid (Wildcard), cvc-wildcard. */
  private Leaf leaf(Wildcard wildcard) {
    NamespaceConstraint constraint = wildcard.constraint();
    return new Leaf(
        wildcard,
        name ->
            constraint.allows(name)
                && !(constraint.disallowsDefined() && globalNames.contains(name))
                && !(constraint.disallowsSiblings() && siblings.containsKey(name)));
  }
}
