package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.Wildcards;
import dev.xsdc.compiler.check.restriction.Mismatch;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.NamespaceConstraint;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.model.Wildcard;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Compares the attributes of a restriction with those of its base: clauses 2 to 4 of
 * derivation-ok-restriction in XSD 1.0, which XSD 1.1 folds into its clause 3.
 */
final class AttributeRestriction {
  private final CheckContext context;
  private final AttributeSet own;
  private final AttributeSet base;
  private final List<Mismatch> mismatches = new ArrayList<>();

  AttributeRestriction(CheckContext context, AttributeSet own, AttributeSet base) {
    this.context = context;
    this.own = own;
    this.base = base;
  }

  List<Mismatch> check() {
    own.uses().forEach(this::checkUse);
    base.uses().forEach(this::checkRemoval);
    if (own.wildcard() != null) {
      checkWildcard(own.wildcard());
    }
    return mismatches;
  }

  private void checkUse(QName name, AttributeUse use) {
    AttributeUse baseUse = base.uses().get(name);
    if (baseUse != null) {
      compare(use, baseUse);
      return;
    }
    Wildcard wildcard = base.wildcard();
    if (wildcard == null || !allows(wildcard, name)) {
      String reason = Phrases.attribute(name) + " is not allowed by the base";
      add(use.location(), "2.2", reason + nearMiss(name), base.location());
      return;
    }
    AttributeUse global = context.xsd11() ? globalUse(wildcard, name) : null;
    if (global != null) {
      compare(use, global);
    }
  }

  private String nearMiss(QName name) {
    return base.uses().keySet().stream()
        .filter(other -> other.getLocalPart().equals(name.getLocalPart()))
        .findFirst()
        .map(other -> ", which has one of that name " + Phrases.inNamespace(other))
        .orElse("");
  }

  private void compare(AttributeUse use, AttributeUse baseUse) {
    String name = Phrases.attribute(use.declaration().name());
    SimpleTypeDefinition type = use.declaration().type();
    SimpleTypeDefinition baseType = baseUse.declaration().type();
    ValueConstraint baseValue = baseUse.effectiveValueConstraint();
    if (baseUse.required() && !use.required()) {
      add(use.location(), "2.1.1", name + " is required in the base", baseUse.location());
    }
    if (!context.isDerived(type, baseType)) {
      String reason =
          "%s has %s, which is not derived from the base's, %s"
              .formatted(name, Phrases.type(type), Phrases.type(baseType));
      add(use.location(), "2.1.2", reason, baseUse.location());
    } else if (baseValue != null
        && !context
            .values()
            .keepsFixed(use.effectiveValueConstraint(), type, baseValue, baseType)) {
      String reason = name + " must stay fixed at " + Phrases.value(baseValue);
      add(use.location(), "2.1.3", reason, baseValue.location());
    }
    if (use.inheritable() != baseUse.inheritable()) {
      String reason = name + " must keep inheritable=\"" + baseUse.inheritable() + "\"";
      add(use.location(), "3", reason, baseUse.location());
    }
  }

  private void checkRemoval(QName name, AttributeUse baseUse) {
    if (own.uses().containsKey(name)) {
      return;
    }
    Wildcard wildcard = own.wildcard();
    if (baseUse.required()) {
      String reason = "it removes " + Phrases.attribute(name) + ", which the base requires";
      add(own.location(), "3", reason, baseUse.location());
    } else if (context.xsd11() && wildcard != null && allows(wildcard, name)) {
      AttributeUse global = globalUse(wildcard, name);
      if (global != null) {
        compare(global, baseUse);
      } else if (wildcard.processContents() != Wildcard.ProcessContents.STRICT) {
        String reason =
            "its wildcard lets %s back in, without the base's type"
                .formatted(Phrases.attribute(name));
        add(wildcard.location(), "3", reason, baseUse.location());
      }
    }
  }

  private void checkWildcard(Wildcard wildcard) {
    Wildcard baseWildcard = base.wildcard();
    if (baseWildcard == null) {
      add(wildcard.location(), "4.1", "the base has no attribute wildcard", base.location());
      return;
    }
    if (!Wildcards.isSubsetBut(
        wildcard.constraint(), baseWildcard.constraint(), base.uses().keySet())) {
      String reason = "its attribute wildcard allows names that the base's does not";
      add(wildcard.location(), "4.2", reason, baseWildcard.location());
    }
    String weakening = Wildcards.weakening(wildcard, baseWildcard);
    if (weakening != null) {
      add(wildcard.location(), "4.3", weakening, baseWildcard.location());
    }
  }

  private boolean allows(Wildcard wildcard, QName name) {
    NamespaceConstraint constraint = wildcard.constraint();
    return constraint.allows(name)
        && !(constraint.disallowsDefined() && context.schema().attributes().containsKey(name));
  }

  /** The default binding of an attribute that a wildcard validates by a global declaration. */
  private @Nullable AttributeUse globalUse(Wildcard wildcard, QName name) {
    AttributeDeclaration global = context.schema().attributes().get(name);
    return global == null || Wildcards.skips(wildcard)
        ? null
        : new AttributeUse(global, false, null, global.inheritable(), global.location());
  }

  private void add(Location location, String clause, String reason, Location baseLocation) {
    String code = "derivation-ok-restriction." + (context.xsd11() ? "3" : clause);
    mismatches.add(new Mismatch(location, code, reason, baseLocation));
  }
}
