package dev.xsdc.compiler.check;

import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import javax.xml.namespace.QName;

/** Checks that a group which is redefined without referring to itself restricts the original. */
final class RedefinitionCheck {
  private final Context context;
  private final ContentRestriction contentRestriction;

  RedefinitionCheck(Context context, ContentRestriction contentRestriction) {
    this.context = context;
    this.contentRestriction = contentRestriction;
  }

  void check(ModelGroupDefinition group) {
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

  void check(AttributeGroupDefinition group) {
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
