package dev.xsdc.compiler.check.declaration;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.ValueConstraints;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/** Checks attribute declarations, attribute uses, and the sets that uses form. */
public final class AttributeCheck {
  private final CheckContext context;

  /** Uses are inherited and shared, but each fault is reported once. */
  private final Set<AttributeUse> checked = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<List<Location>> reportedPairs = new HashSet<>();

  public AttributeCheck(CheckContext context) {
    this.context = context;
  }

  public void check(AttributeDeclaration attribute) {
    ValueConstraint value = attribute.valueConstraint();
    if (value != null) {
      checkValue(attribute, value, "a-props-correct.2");
    }
  }

  public void check(AttributeGroupDefinition group) {
    for (AttributeGroupDefinition step = group; step != null; step = step.restricts()) {
      checkUses(step.attributeUses(), "ag-props-correct.2", "ag-props-correct.3");
    }
  }

  public void check(ComplexTypeDefinition type) {
    checkUses(type.attributeUses(), "ct-props-correct.4", "ct-props-correct.5");
  }

  private void checkUses(List<AttributeUse> uses, String duplicateCode, String idCode) {
    Map<QName, AttributeUse> byName = new HashMap<>();
    AttributeUse id = null;
    for (AttributeUse use : uses) {
      if (checked.add(use)) {
        checkUse(use);
      }
      QName name = use.declaration().name();
      AttributeUse earlier = byName.putIfAbsent(name, use);
      if (earlier != null) {
        if (!use.equals(earlier)) {
          reportPair(use, earlier, duplicateCode, Phrases.attribute(name) + " is declared twice");
        }
      } else if (!context.xsd11() && ValueConstraints.isId(use.declaration().type())) {
        if (id == null) {
          id = use;
        } else {
          reportPair(
              use,
              id,
              idCode,
              Phrases.attribute(name) + " is a second one of type xs:ID, which needs XSD 1.1");
        }
      }
    }
  }

  private void reportPair(AttributeUse use, AttributeUse earlier, String code, String message) {
    if (reportedPairs.add(List.of(use.location(), earlier.location()))) {
      context.error(use.location(), code, message, new Note(earlier.location(), "the other one"));
    }
  }

  private void checkUse(AttributeUse use) {
    AttributeDeclaration attribute = use.declaration();
    ValueConstraint value = use.valueConstraint();
    ValueConstraint declared = attribute.valueConstraint();
    if (value == null || value.equals(declared)) {
      return;
    }
    boolean ownRule = context.xsd11() && attribute.global();
    checkValue(attribute, value, ownRule ? "au-props-correct.2" : "a-props-correct.2");
    if (declared != null
        && !context.values().keepsFixed(value, attribute.type(), declared, attribute.type())) {
      context.error(
          value.location(),
          context.xsd11() ? "au-props-correct.3" : "au-props-correct.2",
          "%s is fixed at %s by its declaration, which a reference cannot change"
              .formatted(Phrases.attribute(attribute.name()), Phrases.value(declared)),
          new Note(declared.location(), "the value is fixed here"));
    }
  }

  private void checkValue(AttributeDeclaration attribute, ValueConstraint value, String code) {
    String owner = Phrases.attribute(attribute.name());
    if (!context.xsd11() && ValueConstraints.isId(attribute.type())) {
      context.error(
          value.location(),
          "a-props-correct.3",
          owner + " is of type xs:ID, so a default or fixed value needs XSD 1.1");
      return;
    }
    context.values().check(value, attribute.type(), owner, code, context.diagnostics());
  }
}
