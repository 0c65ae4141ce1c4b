package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.engine.identity.Identifiers;
import dev.xsdc.runtime.engine.message.ChildLog;
import dev.xsdc.runtime.engine.message.Phrases;
import dev.xsdc.runtime.engine.message.Problem;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** Settles the value of an element at its end tag, with its default or fixed value (cvc-elt.5). */
final class ElementValue {
  private final OpenElements open;
  private final Reporter reporter;
  private final Values values;
  private final ElementText text;
  private final Identifiers identifiers;

  ElementValue(
      OpenElements open,
      Reporter reporter,
      Values values,
      ElementText text,
      Identifiers identifiers) {
    this.open = open;
    this.reporter = reporter;
    this.values = values;
    this.text = text;
    this.identifiers = identifiers;
  }

  void check(Frame frame, TypeDefinition type) {
    ElementDeclaration declaration = open.declaration(frame);
    ValueConstraint constraint = declaration == null ? null : declaration.value;
    SimpleType simple = type.value;
    if (declaration == null || constraint == null) {
      if (simple != null && (type.takesAnyText || text.check(frame, simple))) {
        accept(frame, type, null);
      }
    } else if (text.start() == text.end() && frame.children.lastName() == ChildLog.NONE) {
      applyDefault(frame, type, declaration, constraint);
    } else if (simple == null) {
      if (constraint.fixed && !constraint.text.equals(text.toString())) {
        reportNotFixed("cvc-elt.5.2.2.2.1", declaration, constraint);
      }
    } else if (text.check(frame, simple)) {
      if (!constraint.fixed || isFixedValue(simple, declaration, constraint)) {
        accept(frame, type, null);
      } else {
        reportNotFixed("cvc-elt.5.2.2.2.2", declaration, constraint);
      }
    }
  }

  private boolean isFixedValue(
      SimpleType type, ElementDeclaration declared, ValueConstraint fixed) {
    // Under xs:anyType or xs:anySimpleType the fixed value has no type until xsi:type gives one.
    SimpleType declaredType = declared.type.takesAnyText ? null : declared.type.value;
    return values.equal(type, text.toString(), fixed, declaredType != null ? declaredType : type);
  }

  private void reportNotFixed(String code, ElementDeclaration declaration, ValueConstraint fixed) {
    reporter.report(Phrases.notFixed(open.here(), code, fixed, text.toString(), declaration.rule));
  }

  private void applyDefault(
      Frame frame, TypeDefinition type, ElementDeclaration declaration, ValueConstraint value) {
    frame.markDefaulted();
    SimpleType simple = type.value;
    boolean valid =
        simple == null
            ? type.content == TypeDefinition.MIXED
            : simple.accepts(value.text, values.of(value));
    if (!valid) {
      String predicate =
          " is empty, and its default "
              + Suggestions.quote(value.text)
              + " is not valid for the type that it has here";
      reporter.report(
          Problem.of(open.here(), "cvc-elt.5.1.1", predicate, declaration.rule)
              .with("value", value.text));
    } else if (simple != null) {
      accept(frame, type, value);
    }
  }

  private void accept(Frame frame, TypeDefinition type, @Nullable ValueConstraint defaulted) {
    frame.markValue();
    if (type.identifiers != TypeDefinition.NO_IDENTIFIERS) {
      identifiers.add(
          type,
          defaulted == null ? text.toString() : defaulted.text,
          defaulted == null ? values : values.of(defaulted),
          null,
          open.rule(frame));
    }
  }
}
