package dev.xsdc.runtime.engine;

import dev.xsdc.runtime.spi.ElementDeclaration;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.spi.ValueConstraint;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.datatype.Suggestions;
import org.jspecify.annotations.Nullable;

/** Settles the value of an element at its end tag, with its default or fixed value (cvc-elt.5). */
final class ElementValue {
  private final Run run;
  private final ElementText text;
  private final Identifiers identifiers;

  ElementValue(Run run, ElementText text, Identifiers identifiers) {
    this.run = run;
    this.text = text;
    this.identifiers = identifiers;
  }

  void check(Frame frame, TypeDefinition type) {
    ElementDeclaration declaration = run.declaration(frame);
    ValueConstraint constraint = declaration == null ? null : declaration.value;
    SimpleType simple = type.value;
    if (declaration == null || constraint == null) {
      if (simple != null && (text.mode == ElementText.MEASURE || text.check(frame, simple))) {
        accept(frame, type, null);
      }
    } else if (text.isEmpty() && frame.children.lastName() == ChildLog.NONE) {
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
    return run.values.equal(
        type, text.toString(), fixed, declaredType != null ? declaredType : type);
  }

  private void reportNotFixed(String code, ElementDeclaration declaration, ValueConstraint fixed) {
    String message =
        run.open.here().subject()
            + " must be "
            + Suggestions.quote(fixed.text)
            + ", but is "
            + Suggestions.quote(text.toString())
            + Phrases.namespaceNote(fixed, text.toString());
    run.reporter.report(code, message, declaration.rule);
  }

  private void applyDefault(
      Frame frame, TypeDefinition type, ElementDeclaration declaration, ValueConstraint value) {
    frame.flags |= Frame.DEFAULTED;
    SimpleType simple = type.value;
    boolean valid =
        simple == null
            ? type.content == TypeDefinition.MIXED
            : simple.accepts(value.text, run.values.of(value));
    if (!valid) {
      String message =
          run.open.here().subject()
              + " is empty, and its default "
              + Suggestions.quote(value.text)
              + " is not valid for the type that it has here";
      run.reporter.report("cvc-elt.5.1.1", message, declaration.rule);
    } else if (simple != null) {
      accept(frame, type, value);
    }
  }

  private void accept(Frame frame, TypeDefinition type, @Nullable ValueConstraint defaulted) {
    frame.flags |= Frame.HAS_VALUE;
    if (type.identifiers != TypeDefinition.NO_IDENTIFIERS) {
      identifiers.add(
          type,
          defaulted == null ? text.toString() : defaulted.text,
          defaulted == null ? run.values : run.values.of(defaulted),
          null,
          run.rule(frame));
    }
  }
}
