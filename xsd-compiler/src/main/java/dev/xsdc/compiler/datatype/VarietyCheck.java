package dev.xsdc.compiler.datatype;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Variety;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.SchemaLimit;
import dev.xsdc.runtime.spi.value.Builtin;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a simple type may be made from (Part 1, st-props-correct.3 and cos-st-restricts). */
final class VarietyCheck {
  private final CompilerOptions options;
  private final Diagnostics diagnostics;
  private final Set<SimpleTypeDefinition> contentTypes = new HashSet<>();
  private final Memberships memberships;

  VarietyCheck(Schema schema, CompilerOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    memberships = new Memberships(options);
    for (TypeDefinition type : schema.allTypes()) {
      if (type instanceof ComplexTypeDefinition complex
          && complex.contentType() instanceof ContentType.Simple content
          && content.type().name() == null) {
        contentTypes.add(content.type());
      }
    }
  }

  void check(SimpleTypeDefinition type) {
    SimpleTypeDefinition base = (SimpleTypeDefinition) type.base();
    boolean constructed = base.variety() instanceof Variety.Absent;
    if (constructed && type.variety() instanceof Variety.ListOf list) {
      checkItem(type, list.itemType());
    } else if (constructed && type.variety() instanceof Variety.UnionOf union) {
      checkMembers(type, union.memberTypes());
    } else if (isSpecial(base) && (options.xsd11() || !contentTypes.contains(type))) {
      String code = "cos-st-restricts.1.1";
      String message =
          name(base) + " cannot be restricted; restrict a type such as xs:string instead";
      if (contentTypes.contains(type)) {
        diagnostics.errorUnlessLenient(type.location(), code, message);
      } else {
        diagnostics.error(type.location(), code, message);
      }
    } else {
      requireNotFinal(type, base, Derivation.RESTRICTION, "st-props-correct.3");
    }
  }

  private void checkItem(SimpleTypeDefinition list, SimpleTypeDefinition item) {
    if (isSpecial(item) || memberships.hasList(item)) {
      String reason =
          isSpecial(item)
              ? ""
              : item.variety() instanceof Variety.ListOf
                  ? ", which is a list"
                  : ", which has a list among its members";
      diagnostics.error(
          list.location(),
          "cos-st-restricts.2.1",
          "the items of a list cannot be of " + name(item) + reason);
    }
    requireNotFinal(
        list,
        item,
        Derivation.LIST,
        "cos-st-restricts." + (options.xsd11() ? "2.2.1.1" : "2.3.1.1"));
  }

  private void checkMembers(SimpleTypeDefinition union, List<SimpleTypeDefinition> members) {
    for (SimpleTypeDefinition member : members) {
      // The wording of XSD 1.0 is unclear here; its test suite allows xs:anySimpleType.
      if (options.xsd11() && isSpecial(member)) {
        diagnostics.errorUnlessLenient(
            union.location(),
            "cos-st-restricts.3.1",
            name(member) + " cannot be a member of a union");
      }
      requireNotFinal(
          union,
          member,
          Derivation.UNION,
          "cos-st-restricts." + (options.xsd11() ? "3.2.1.1" : "3.3.1.1"));
    }
    if (memberships.isTooLarge(union) && members.stream().noneMatch(memberships::isTooLarge)) {
      diagnostics.error(union.location(), SchemaLimit.CODE, memberships.refusal());
    }
  }

  private void requireNotFinal(
      SimpleTypeDefinition type, SimpleTypeDefinition source, Derivation method, String code) {
    if (source.finals().contains(method)) {
      diagnostics.error(
          type.location(),
          code,
          name(source) + " is final for derivation by " + method.name().toLowerCase(Locale.ROOT),
          new Diagnostic.Note(source.location(), "it is defined here"));
    }
  }

  private static boolean isSpecial(SimpleTypeDefinition type) {
    return type.builtin() == Builtin.ANY_SIMPLE_TYPE || type.builtin() == Builtin.ANY_ATOMIC_TYPE;
  }

  private static String name(SimpleTypeDefinition type) {
    if (type.name() == null) {
      return "the anonymous type";
    }
    return (type.builtin() == null ? "type " : "xs:") + type.name().getLocalPart();
  }
}
