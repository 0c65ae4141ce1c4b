package dev.xsdc.compiler.xpath.typing;

import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.model.Wildcard;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds where content models allow child elements of one name. */
final class NamedChildren {
  private static final Occurrences NONE = new Occurrences(0, Set.of(), false);

  private final QName name;
  private final @Nullable ElementDeclaration global;

  /** The heads that the global declaration of this name may stand for. */
  private final Set<ElementDeclaration> heads = new HashSet<>();

  private final Map<ModelGroup, Occurrences> groups = new HashMap<>();

  /**
   * How the name can occur.
   *
   * @param most 0, 1, or 2 for anything more
   */
  record Occurrences(int most, Set<ElementDeclaration> declarations, boolean byWildcard) {}

  NamedChildren(QName name, @Nullable ElementDeclaration global) {
    this.name = name;
    this.global = global;
    if (global != null) {
      addHeads(global);
    }
  }

  private void addHeads(ElementDeclaration member) {
    for (ElementDeclaration head : member.substitutionGroupAffiliations()) {
      if (heads.add(head)) {
        addHeads(head);
      }
    }
  }

  Occurrences in(ComplexTypeDefinition type) {
    if (!(type.contentType() instanceof ContentType.Elements elements)) {
      return NONE;
    }
    OpenContent open = elements.openContent();
    return open != null && open.wildcard().constraint().allows(name)
        ? in(open.wildcard())
        : in(elements.particle());
  }

  private Occurrences in(Particle particle) {
    Occurrences once = in(particle.term());
    return once.most() == 0 || BigInteger.ONE.equals(particle.maxOccurs())
        ? once
        : new Occurrences(2, once.declarations(), once.byWildcard());
  }

  private Occurrences in(Term term) {
    if (term instanceof Wildcard wildcard) {
      return wildcard.constraint().allows(name) ? new Occurrences(2, Set.of(), true) : NONE;
    }
    if (term instanceof ElementDeclaration element) {
      Set<ElementDeclaration> found = new LinkedHashSet<>();
      if (element.name().equals(name)) {
        found.add(element);
      }
      if (global != null && heads.contains(element)) {
        found.add(global);
      }
      return found.isEmpty() ? NONE : new Occurrences(1, found, false);
    }
    ModelGroup group = (ModelGroup) term;
    Occurrences found = groups.get(group);
    if (found == null) {
      found = inParticlesOf(group);
      groups.put(group, found);
    }
    return found;
  }

  private Occurrences inParticlesOf(ModelGroup group) {
    int most = 0;
    Set<ElementDeclaration> declarations = new LinkedHashSet<>();
    boolean byWildcard = false;
    for (Particle particle : group.particles()) {
      Occurrences found = in(particle);
      most =
          group.compositor() == ModelGroup.Compositor.CHOICE
              ? Math.max(most, found.most())
              : Math.min(2, most + found.most());
      declarations.addAll(found.declarations());
      byWildcard |= found.byWildcard();
    }
    return most == 0 ? NONE : new Occurrences(most, declarations, byWildcard);
  }
}
