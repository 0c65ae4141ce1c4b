package dev.xsdc.compiler.check.common;

import dev.xsdc.compiler.datatype.AssertedValue;
import dev.xsdc.compiler.datatype.Datatypes;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.runtime.spi.datatype.Fault;
import dev.xsdc.runtime.spi.datatype.SimpleValue;
import dev.xsdc.runtime.spi.value.Builtin;
import org.jspecify.annotations.Nullable;

/** Questions about default and fixed values. */
public final class ValueConstraints {
  private final Datatypes datatypes;
  private final XsdVersion version;

  public ValueConstraints(Datatypes datatypes, XsdVersion version) {
    this.datatypes = datatypes;
    this.version = version;
  }

  /** The simple type of an element's or attribute's text, if it has one. */
  public static @Nullable SimpleTypeDefinition simpleType(TypeDefinition type) {
    if (type instanceof ComplexTypeDefinition complex) {
      return complex.contentType() instanceof ContentType.Simple simple ? simple.type() : null;
    }
    return (SimpleTypeDefinition) type;
  }

  public static boolean isId(TypeDefinition type) {
    SimpleTypeDefinition simple = simpleType(type);
    return simple != null && simple.nearestBuiltin() == Builtin.ID;
  }

  /** Checks that a value is a valid default for a type (cos-valid-default). */
  public void check(
      ValueConstraint value,
      TypeDefinition type,
      String owner,
      String code,
      Diagnostics diagnostics) {
    if (type.isIncomplete()) {
      return;
    }
    String kind = value.fixed() ? "fixed value" : "default value";
    String subject = "the " + kind + " of " + owner;
    SimpleTypeDefinition simple = simpleType(type);
    String fault =
        simple != null
            ? simpleFault(value, simple, subject)
            : contentFault(
                ((ComplexTypeDefinition) type).contentType(), owner + " cannot have a " + kind);
    if (fault != null) {
      diagnostics.error(value.location(), code, fault);
    } else if (simple != null) {
      datatypes
          .assertedValues()
          .offer(
              new AssertedValue(
                  simple,
                  value.lexicalForm(),
                  value.namespaces(),
                  value.location(),
                  code,
                  subject,
                  false));
    }
  }

  private static @Nullable String contentFault(ContentType content, String refusal) {
    if (content instanceof ContentType.Elements elements && elements.mixed()) {
      return elements.particle().isEmptiable()
          ? null
          : refusal + ", since its type requires children";
    }
    return refusal + ", since its type has " + Phrases.content(content);
  }

  private @Nullable String simpleFault(
      ValueConstraint value, SimpleTypeDefinition type, String subject) {
    Fault fault = datatypes.validate(type, value.lexicalForm(), value.namespaces());
    if (fault != null) {
      return subject + " " + fault.message();
    }
    SimpleValue typed =
        version == XsdVersion.V1_0
            ? datatypes.value(type, value.lexicalForm(), value.namespaces())
            : null;
    fault =
        typed == null
            ? null
            : datatypes.validate(type, CanonicalForms.of(typed), value.namespaces());
    return fault == null
        ? null
        : "in XSD 1.0, the canonical form of " + subject + " " + fault.message();
  }

  /** Whether a restriction keeps a value fixed, if the base fixes one. */
  public boolean keepsFixed(
      @Nullable ValueConstraint value,
      TypeDefinition type,
      @Nullable ValueConstraint baseValue,
      TypeDefinition baseType) {
    if (baseValue == null || !baseValue.fixed()) {
      return true;
    }
    if (value == null || !value.fixed()) {
      return false;
    }
    SimpleTypeDefinition simple = simpleType(type);
    SimpleTypeDefinition baseSimple = simpleType(baseType);
    if (simple == null || baseSimple == null) {
      return value.lexicalForm().equals(baseValue.lexicalForm());
    }
    // An invalid value has its own error.
    return !isValid(value, simple)
        || !isValid(baseValue, baseSimple)
        || datatypes.sameValue(simple, value, baseSimple, baseValue)
        || (baseSimple.variety() instanceof Variety.Absent
            && value.lexicalForm().equals(baseValue.lexicalForm()));
  }

  private boolean isValid(ValueConstraint value, SimpleTypeDefinition type) {
    return datatypes.validate(type, value.lexicalForm(), value.namespaces()) == null;
  }
}
