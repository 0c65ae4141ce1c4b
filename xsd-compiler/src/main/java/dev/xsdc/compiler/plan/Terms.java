package dev.xsdc.compiler.plan;

import dev.xsdc.compiler.check.common.SubstitutionGroups;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.Particle;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.Term;
import dev.xsdc.compiler.options.XsdVersion;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/** Lists what a content model contains. */
final class Terms {
  private final SubstitutionGroups groups;
  private final XsdVersion version;

  Terms(Schema schema) {
    groups = new SubstitutionGroups(schema);
    version = schema.version();
  }

  /** The element declarations and wildcards of a particle, at any depth, each once. */
  static Set<Term> leaves(Particle particle) {
    Set<Term> terms = new LinkedHashSet<>();
    collect(particle.term(), terms);
    terms.removeIf(ModelGroup.class::isInstance);
    return terms;
  }

  private static void collect(Term term, Set<Term> terms) {
    if (terms.add(term) && term instanceof ModelGroup group) {
      group.particles().forEach(particle -> collect(particle.term(), terms));
    }
  }

  /** What a particle takes. XSD 1.0 leaves abstract members out of a group (cos-equiv-class). */
  List<ElementDeclaration> substitutes(ElementDeclaration head) {
    return groups.members(head).stream()
        .filter(member -> version == XsdVersion.V1_1 || !member.isAbstract() || member.equals(head))
        .toList();
  }

  /** The declarations that a particle contains directly, indirectly or implicitly. */
  Map<QName, ElementDeclaration> contained(Particle particle) {
    Map<QName, ElementDeclaration> contained = new LinkedHashMap<>();
    for (Term term : leaves(particle)) {
      if (term instanceof ElementDeclaration head) {
        substitutes(head).forEach(member -> contained.putIfAbsent(member.name(), member));
      }
    }
    return contained;
  }
}
