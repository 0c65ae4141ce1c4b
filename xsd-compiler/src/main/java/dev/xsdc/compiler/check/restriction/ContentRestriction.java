package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.automata.analysis.AmbiguityFinder;
import dev.xsdc.compiler.automata.analysis.ContentTree;
import dev.xsdc.compiler.automata.analysis.TooLargeException;
import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.SubstitutionGroups;
import dev.xsdc.compiler.check.content.ContentModels;
import dev.xsdc.compiler.model.ContentType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks that one content model restricts another, by the rule of the version in force. */
public final class ContentRestriction {
  private final CheckContext context;
  private final ContentModels models;
  private final ContentInclusion inclusion;

  public ContentRestriction(CheckContext context, ContentModels models) {
    this.context = context;
    this.models = models;
    inclusion = new ContentInclusion(context);
  }

  /** Checks a type's content; {@code subject} begins the message. */
  public void check(String subject, ContentType.Elements own, ContentType.Elements base) {
    check(subject, own, base, null);
  }

  /** Reports under {@code code}, if there is one, and not under that of the inner rule. */
  public void check(
      String subject, ContentType.Elements own, ContentType.Elements base, @Nullable String code) {
    ContentTree ownTree = models.tree(own);
    ContentTree baseTree = models.tree(base);
    if (ownTree == null || baseTree == null) {
      return;
    }
    Mismatch mismatch = context.xsd11() ? byInclusion(ownTree, baseTree) : byParticles(own, base);
    if (mismatch == null) {
      return;
    }
    String message = subject + ": " + mismatch.reason();
    if (!context.xsd11() && isIncluded(ownTree, baseTree)) {
      if (context.options().lenient()) {
        return;
      }
      message += "; it allows nothing that the base does not, so XSD 1.1 accepts it";
    }
    context.errorUnlessLenient(
        mismatch.location(),
        Objects.requireNonNullElse(code, mismatch.code()),
        message,
        mismatch.baseNote());
  }

  private @Nullable Mismatch byParticles(ContentType.Elements own, ContentType.Elements base) {
    SubstitutionGroups groups = models.substitutionGroups();
    return new ParticleRestriction(context)
        .compare(
            ParticleSimplifier.restriction(own.particle(), groups),
            ParticleSimplifier.base(base.particle(), groups));
  }

  private @Nullable Mismatch byInclusion(ContentTree own, ContentTree base) {
    if (isAmbiguous(own) || isAmbiguous(base)) {
      // A child has no one particle to compare, and the ambiguity has its own report.
      return null;
    }
    try {
      return inclusion.compare(own, base);
    } catch (TooLargeException e) {
      context.refuseAsTooLarge(own.location(), "comparing this content model with its base's");
      return null;
    }
  }

  private boolean isIncluded(ContentTree own, ContentTree base) {
    try {
      return !isAmbiguous(own) && !isAmbiguous(base) && inclusion.compare(own, base) == null;
    } catch (TooLargeException unproved) {
      return false;
    }
  }

  private static boolean isAmbiguous(ContentTree tree) {
    return AmbiguityFinder.find(tree, false).isPresent();
  }
}
