package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import org.jspecify.annotations.Nullable;

/** Finds the type definitions that declarations name or hold. All give null after an error. */
final class Types {
  private final Mappings mappings;

  Types(Mappings mappings) {
    this.mappings = mappings;
  }

  /** The type that a simpleType or complexType element defines. */
  @Nullable TypeDefinition definition(Declaration type) {
    return mappings.components.get(
        type,
        TypeDefinition.class,
        type.xml().is("simpleType")
            ? new SimpleTypes(mappings)::define
            : new ComplexTypes(mappings)::define);
  }

  /** The type that the attribute names, or else the anonymous child, or else the fallback. */
  @Nullable TypeDefinition of(Declaration user, String attribute, TypeDefinition fallback) {
    if (user.xml().has(attribute)) {
      return named(user, attribute, user.xml().token(attribute, ""), false);
    }
    Declaration anonymous = user.child("simpleType", "complexType");
    return anonymous == null ? fallback : definition(anonymous);
  }

  /** As {@link #of}, where only a simple type will do, and xs:anySimpleType is the fallback. */
  @Nullable SimpleTypeDefinition simpleOf(Declaration user, String attribute) {
    if (user.xml().has(attribute)) {
      return simpleNamed(user, attribute, user.xml().token(attribute, ""));
    }
    return (SimpleTypeDefinition) of(user, attribute, mappings.builtIns.anySimpleType());
  }

  @Nullable SimpleTypeDefinition simpleNamed(Declaration user, String attribute, String written) {
    return (SimpleTypeDefinition) named(user, attribute, written, true);
  }

  private @Nullable TypeDefinition named(
      Declaration user, String attribute, String written, boolean simple) {
    TypeDefinition builtIn = mappings.builtIns.types().get(user.expand(written));
    if (builtIn != null) {
      return simple && builtIn instanceof ComplexTypeDefinition
          ? notSimple(user, attribute, written)
          : builtIn;
    }
    // Without its base, nothing can be said of a type: not even what its facets or content mean.
    StandIns.Missing missing =
        attribute.equals("base")
            ? null
            : mappings.references.defer(SymbolSpace.TYPE, user, attribute, written);
    if (missing != null) {
      return simple
          ? mappings.standIns.simpleType(missing)
          : mappings.standIns.complexType(missing);
    }
    Declaration target = mappings.references.resolve(SymbolSpace.TYPE, user, attribute, written);
    if (target == null) {
      return null;
    }
    if (simple && !target.xml().is("simpleType")) {
      return notSimple(
          user, attribute, written, new Diagnostic.Note(target.location(), "its definition"));
    }
    String code = simple ? "st-props-correct.2" : "ct-props-correct.3";
    return mappings.references.isAcyclic(SymbolSpace.TYPE, user, attribute, target, code)
        ? definition(target)
        : null;
  }

  private @Nullable TypeDefinition notSimple(
      Declaration user, String attribute, String written, Diagnostic.Note... notes) {
    mappings.components.error(
        user.xml().location(attribute),
        "src-resolve",
        "%s needs a simple type here, but \"%s\" is a complex type"
            .formatted(user.xml().tag(), written),
        notes);
    return null;
  }
}
