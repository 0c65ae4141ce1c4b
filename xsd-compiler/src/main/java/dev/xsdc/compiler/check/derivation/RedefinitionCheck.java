package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Particles;
import dev.xsdc.compiler.check.restriction.ContentRestriction;
import dev.xsdc.compiler.check.restriction.Mismatch;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import javax.xml.namespace.QName;

/** Checks that a group which is redefined without referring to itself restricts the original. */
public final class RedefinitionCheck {
  private final CheckContext context;
  private final ContentRestriction contentRestriction;

  public RedefinitionCheck(CheckContext context, ContentRestriction contentRestriction) {
    this.context = context;
    this.contentRestriction = contentRestriction;
  }

  public void check(ModelGroupDefinition group) {
    ModelGroupDefinition original = group.restricts();
    if (original != null) {
      contentRestriction.check(
          subject("group", group.name()),
          Particles.contentOf(group.group()),
          Particles.contentOf(original.group()),
          "src-redefine.6.2.2");
      check(original);
    }
  }

  public void check(AttributeGroupDefinition group) {
    AttributeGroupDefinition original = group.restricts();
    if (original != null) {
      for (Mismatch mismatch :
          new AttributeRestriction(context, AttributeSet.of(group), AttributeSet.of(original))
              .check()) {
        context.error(
            mismatch.location(),
            "src-redefine.7.2.2",
            subject("attribute group", group.name()) + ": " + mismatch.reason(),
            mismatch.baseNote());
      }
      check(original);
    }
  }

  private static String subject(String kind, QName name) {
    return "%s \"%s\" is redefined without referring to itself, so it must restrict the original"
        .formatted(kind, name.getLocalPart());
  }
}
