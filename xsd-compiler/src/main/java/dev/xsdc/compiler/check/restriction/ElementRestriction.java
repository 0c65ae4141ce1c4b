package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.TypeTables;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ValueConstraint;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares two declarations of one child: rcase-NameAndTypeOK.3 in XSD 1.0, and the subsumption of
 * default bindings (cos-content-act-restrict.2) in XSD 1.1.
 */
final class ElementRestriction {
  /** How the restriction's declaration allows more, with the clause of XSD 1.0 that it breaks. */
  record Difference(String clause, String reason) {}

  private static final Set<Derivation> ALL_BUT_RESTRICTION =
      Set.of(Derivation.EXTENSION, Derivation.LIST, Derivation.UNION);

  private final CheckContext context;

  ElementRestriction(CheckContext context) {
    this.context = context;
  }

  @Nullable Difference compare(ElementDeclaration own, ElementDeclaration base) {
    if (own.equals(base)) {
      return null;
    }
    String name = Phrases.element(own.name());
    if (own.nillable() && !base.nillable()) {
      return new Difference("3.2.1", name + " is nillable, but not in the base");
    }
    if (!context.isDerived(own.type(), base.type(), ALL_BUT_RESTRICTION)) {
      return new Difference(
          "3.2.5",
          "%s has %s, which is not a restriction of the base's, %s"
              .formatted(name, Phrases.type(own.type()), Phrases.type(base.type())));
    }
    ValueConstraint fixed = base.valueConstraint();
    if (fixed != null
        && !context.values().keepsFixed(own.valueConstraint(), own.type(), fixed, base.type())) {
      return new Difference("3.2.2", name + " must stay fixed at " + Phrases.value(fixed));
    }
    // XSD 1.0 has this clause the wrong way round, and XSD 1.1 mends it.
    if (context.xsd11() && !own.identityConstraints().containsAll(base.identityConstraints())) {
      return new Difference("3.2.3", name + " must keep the base's identity constraints");
    }
    if (!context.xsd11() && !base.identityConstraints().containsAll(own.identityConstraints())) {
      return new Difference("3.2.3", name + " has an identity constraint that the base's lacks");
    }
    if (!own.disallowedSubstitutions().containsAll(base.disallowedSubstitutions())) {
      return new Difference("3.2.4", name + " must block all that it blocks in the base");
    }
    if (!TypeTables.areEquivalent(own, base)) {
      return new Difference("3.2.5", name + " must keep the base's type alternatives");
    }
    return null;
  }
}
