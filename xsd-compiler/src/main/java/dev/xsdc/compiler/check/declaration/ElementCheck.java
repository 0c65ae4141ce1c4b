package dev.xsdc.compiler.check.declaration;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Derivations;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.ValueConstraints;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.IdentityConstraint;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeAlternative;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.EnumSet;
import java.util.Set;

/** Checks element declarations (e-props-correct) and their identity constraints. */
public final class ElementCheck {
  private final CheckContext context;

  public ElementCheck(CheckContext context) {
    this.context = context;
  }

  public void check(ElementDeclaration element) {
    ValueConstraint value = element.valueConstraint();
    if (value != null) {
      checkValue(element, value);
    }
    element.substitutionGroupAffiliations().forEach(head -> checkAffiliation(element, head));
    element.alternatives().forEach(alternative -> checkAlternative(element, alternative));
    element.identityConstraints().forEach(this::checkFields);
  }

  private void checkValue(ElementDeclaration element, ValueConstraint value) {
    String owner = Phrases.element(element.name());
    if (!context.xsd11() && ValueConstraints.isId(element.type())) {
      context.error(
          value.location(),
          "e-props-correct.5",
          owner + " is of type xs:ID, so a default or fixed value needs XSD 1.1");
      return;
    }
    context
        .values()
        .check(value, element.type(), owner, "e-props-correct.2", context.diagnostics());
  }

  private void checkAffiliation(ElementDeclaration element, ElementDeclaration head) {
    if (context.isDerived(element.type(), head.type(), head.substitutionGroupExclusions())) {
      return;
    }
    String headName = Phrases.element(head.name());
    String reason =
        context.isDerived(element.type(), head.type())
            ? headName + " is final for the way in which the member's type is derived"
            : "it has %s, which is not derived from the head's, %s"
                .formatted(Phrases.type(element.type()), Phrases.type(head.type()));
    context.error(
        element.location(),
        "e-props-correct.4",
        "%s cannot be in the substitution group of %s: %s"
            .formatted(Phrases.element(element.name()), headName, reason),
        new Note(head.location(), "the head is declared here"));
  }

  private void checkAlternative(ElementDeclaration element, TypeAlternative alternative) {
    TypeDefinition type = alternative.type();
    Set<Derivation> blocked = EnumSet.noneOf(Derivation.class);
    blocked.addAll(element.disallowedSubstitutions());
    blocked.addAll(Derivations.prohibitedSubstitutions(element.type()));
    if (context.isDerived(type, element.type(), blocked)
        || (type instanceof SimpleTypeDefinition simple && simple.builtin() == Builtin.ERROR)) {
      return;
    }
    String relation =
        context.isDerived(type, element.type())
            ? "is blocked from standing in for"
            : "is not derived from";
    context.error(
        alternative.location(),
        "e-props-correct.7",
        "this alternative has %s, which %s that of %s, %s"
            .formatted(
                Phrases.type(type),
                relation,
                Phrases.element(element.name()),
                Phrases.type(element.type())),
        new Note(element.location(), "the element is declared here"));
  }

  private void checkFields(IdentityConstraint keyref) {
    IdentityConstraint key = keyref.referencedKey();
    if (key != null && key.fields().size() != keyref.fields().size()) {
      context.error(
          keyref.location(),
          "c-props-correct.2",
          "keyref \"%s\" must have as many fields as \"%s\", which has %s, but it has %s"
              .formatted(
                  keyref.name().getLocalPart(),
                  key.name().getLocalPart(),
                  key.fields().size(),
                  keyref.fields().size()),
          new Note(key.location(), "it refers to this"));
    }
  }
}
