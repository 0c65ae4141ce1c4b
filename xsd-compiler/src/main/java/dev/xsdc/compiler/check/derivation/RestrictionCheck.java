package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Derivations;
import dev.xsdc.compiler.check.common.Particles;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.restriction.ContentRestriction;
import dev.xsdc.compiler.check.restriction.Mismatch;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ModelGroup;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import java.util.List;
import java.util.Objects;

/** Derivation Valid (Restriction, Complex), derivation-ok-restriction. */
public final class RestrictionCheck {
  private final CheckContext context;
  private final ContentRestriction contentRestriction;

  public RestrictionCheck(CheckContext context, ContentRestriction contentRestriction) {
    this.context = context;
    this.contentRestriction = contentRestriction;
  }

  public void check(ComplexTypeDefinition type) {
    if (!(type.base() instanceof ComplexTypeDefinition base)) {
      fail(type, "ct-props-correct.2", "a complex type can only extend a simple type");
      return;
    }
    if (Derivations.isAnyType(base)) {
      return;
    }
    if (base.finals().contains(Derivation.RESTRICTION)) {
      fail(type, "derivation-ok-restriction.1", "the base is final for restriction");
    }
    for (Mismatch mismatch :
        new AttributeRestriction(context, AttributeSet.of(type), AttributeSet.of(base)).check()) {
      context.error(
          mismatch.location(),
          mismatch.code(),
          subject(type) + ": " + mismatch.reason(),
          mismatch.baseNote());
    }
    checkContent(type, base.contentType());
  }

  private void checkContent(ComplexTypeDefinition type, ContentType base) {
    ContentType own = type.contentType();
    if (own instanceof ContentType.Simple simple) {
      checkSimpleContent(type, simple.type(), base);
    } else if (own instanceof ContentType.Elements elements) {
      checkElementContent(type, elements, base);
    } else if (base instanceof ContentType.Simple) {
      context.errorUnlessLenient(
          type.location(),
          contentCode("3.2"),
          subject(type) + ": it has empty content, but the base has simple content",
          baseNote(type));
    } else if (!Particles.isEmptiable(base)) {
      context.errorUnlessLenient(
          type.location(),
          contentCode("3.2.2"),
          subject(type) + ": it has empty content, but the base requires children",
          baseNote(type));
    }
  }

  private void checkSimpleContent(
      ComplexTypeDefinition type, SimpleTypeDefinition own, ContentType base) {
    if (base instanceof ContentType.Simple simple) {
      if (!context.isDerived(own, simple.type())) {
        fail(
            type,
            contentCode("2.2.1"),
            "the type of its content is not derived from the base's, "
                + Phrases.type(simple.type()));
      }
    } else if (!(base instanceof ContentType.Elements elements && elements.mixed())) {
      failOnKind(type, "2.2", base);
    } else if (!Particles.isEmptiable(base)) {
      fail(type, contentCode("2.2.2"), "it has simple content, but the base requires children");
    }
  }

  private void checkElementContent(
      ComplexTypeDefinition type, ContentType.Elements own, ContentType base) {
    if (base instanceof ContentType.Elements elements && (elements.mixed() || !own.mixed())) {
      contentRestriction.check(subject(type), own, elements);
    } else if (base instanceof ContentType.Empty && !own.mixed()) {
      // A model of nothing but empty groups is as good as empty content.
      Location location = Objects.requireNonNull(type.base()).location();
      ModelGroup nothing = new ModelGroup(ModelGroup.Compositor.SEQUENCE, List.of(), location);
      contentRestriction.check(subject(type), own, Particles.contentOf(nothing));
    } else {
      failOnKind(type, "4.1", base);
    }
  }

  /** The clauses on content are alike in both versions, but for their first number. */
  private String contentCode(String clause) {
    return "derivation-ok-restriction." + (context.xsd11() ? "2." : "5.") + clause;
  }

  private void failOnKind(ComplexTypeDefinition type, String clause, ContentType base) {
    fail(
        type,
        contentCode(clause),
        "it has %s, but the base has %s"
            .formatted(Phrases.content(type.contentType()), Phrases.content(base)));
  }

  private void fail(ComplexTypeDefinition type, String code, String reason) {
    context.error(type.location(), code, subject(type) + ": " + reason, baseNote(type));
  }

  private static String subject(ComplexTypeDefinition type) {
    return Phrases.thisType(type)
        + " is not a valid restriction of "
        + Phrases.type(Objects.requireNonNull(type.base()));
  }

  private static Note baseNote(ComplexTypeDefinition type) {
    return new Note(Objects.requireNonNull(type.base()).location(), "the base is defined here");
  }
}
