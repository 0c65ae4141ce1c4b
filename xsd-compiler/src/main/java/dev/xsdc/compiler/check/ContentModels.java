package dev.xsdc.compiler.check;

import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.TooLargeException;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import dev.xsdc.compiler.model.Particle;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks content models by themselves, and hands them to the checks that compare two. */
final class ContentModels {
  private final Context context;
  private final SubstitutionGroups substitutionGroups;
  private final AllGroupCheck allGroups;
  private final ConsistencyCheck consistency;
  private final AttributionCheck attribution;
  private final Set<Particle> oversized = new HashSet<>();

  ContentModels(Context context) {
    this.context = context;
    substitutionGroups = new SubstitutionGroups(context.schema());
    allGroups = new AllGroupCheck(context);
    consistency = new ConsistencyCheck(context);
    attribution = new AttributionCheck(context);
  }

  SubstitutionGroups substitutionGroups() {
    return substitutionGroups;
  }

  void check(ComplexTypeDefinition type) {
    if (type.contentType() instanceof ContentType.Elements content) {
      allGroups.checkExtension(type, content.particle());
      ContentTree tree = tree(content);
      if (tree != null) {
        consistency.check(tree);
        attribution.check(tree, type);
      }
    }
  }

  /** Checks a group that no type has used. It is in no content model, so it cannot be ambiguous. */
  void checkIfUnused(ModelGroupDefinition definition) {
    for (ModelGroupDefinition step = definition; step != null; step = step.restricts()) {
      if (!allGroups.hasSeen(step.group())) {
        ContentTree tree = tree(Particles.contentOf(step.group()));
        if (tree != null) {
          consistency.check(tree);
        }
      }
    }
  }

  /** The tree of a content model; null, with an error, if it is malformed or too large. */
  @Nullable ContentTree tree(ContentType.Elements content) {
    Particle particle = content.particle();
    if (!allGroups.check(particle) || oversized.contains(particle)) {
      return null;
    }
    try {
      return ContentTree.of(
          content,
          substitutionGroups::contained,
          context.schema().elements().keySet(),
          context.automatonLimit());
    } catch (TooLargeException e) {
      oversized.add(particle);
      context.refuseAsTooLarge(particle.location(), "the size of this content model");
      return null;
    }
  }
}
