package dev.xsdc.compiler.check.content;

import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.TooLargeException;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Particles;
import dev.xsdc.compiler.check.common.SubstitutionGroups;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import dev.xsdc.compiler.model.Particle;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks content models by themselves, and hands them to the checks that compare two. */
public final class ContentModels {
  private final CheckContext context;
  private final SubstitutionGroups substitutionGroups;
  private final AllGroupCheck allGroups;
  private final ConsistencyCheck consistency;
  private final UniqueAttributionCheck attribution;
  private final Set<Particle> oversized = new HashSet<>();

  public ContentModels(CheckContext context) {
    this.context = context;
    substitutionGroups = new SubstitutionGroups(context.schema());
    allGroups = new AllGroupCheck(context);
    consistency = new ConsistencyCheck(context);
    attribution = new UniqueAttributionCheck(context);
  }

  public SubstitutionGroups substitutionGroups() {
    return substitutionGroups;
  }

  public void check(ComplexTypeDefinition type) {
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
  public void checkIfUnused(ModelGroupDefinition definition) {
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
  public @Nullable ContentTree tree(ContentType.Elements content) {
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
