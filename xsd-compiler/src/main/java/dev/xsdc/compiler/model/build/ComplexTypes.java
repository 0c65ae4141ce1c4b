package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;
import dev.xsdc.compiler.model.Assertion;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps complexType elements (Part 1, 3.4.2). */
final class ComplexTypes {
  private final Mappings mappings;

  ComplexTypes(Mappings mappings) {
    this.mappings = mappings;
  }

  @Nullable ComplexTypeDefinition define(Declaration type) {
    Declaration content = type.child("simpleContent", "complexContent");
    Declaration body = content == null ? type : content.requiredChild("restriction", "extension");
    TypeDefinition base =
        content == null
            ? mappings.builtIns.anyType()
            : mappings.types().of(body, "base", mappings.builtIns.anyType());
    boolean extension = body.xml().is("extension");
    // Both go on without a base, for the errors of their own.
    ContentType contentType =
        content != null && content.xml().is("simpleContent")
            ? simpleContent(body, base)
            : complexContent(type, content, body, base);
    AttributeSets.AttributeSet attributes = mappings.attributeSets().ofType(type, body, base);
    if (base == null || contentType == null) {
      return null;
    }
    List<Assertion> assertions = new ArrayList<>();
    if (base instanceof ComplexTypeDefinition complexBase) {
      assertions.addAll(complexBase.assertions());
    }
    assertions.addAll(mappings.components.missingGroups());
    assertions.addAll(Expressions.assertions(body, "assert"));
    return new ComplexTypeDefinition(
        type.xml().has("name") ? type.name() : null,
        type.location(),
        base,
        extension ? Derivation.EXTENSION : Derivation.RESTRICTION,
        DerivationSets.read(type, "final", DerivationSets.OF_COMPLEX_TYPES),
        DerivationSets.read(type, "block", DerivationSets.OF_COMPLEX_TYPES),
        type.xml().flag("abstract", false),
        attributes.uses(),
        attributes.wildcard(),
        contentType,
        List.copyOf(assertions));
  }

  private @Nullable ContentType complexContent(
      Declaration type,
      @Nullable Declaration content,
      Declaration body,
      @Nullable TypeDefinition base) {
    boolean mixed =
        (content == null ? type : content).xml().flag("mixed", type.xml().flag("mixed", false));
    if (base instanceof SimpleTypeDefinition) {
      wrongBase(
          body,
          base,
          mappings.xsd11 ? "ct-props-correct.1" : "src-ct.1",
          "is a simple type, so it can only be extended in <simpleContent>");
    }
    ContentType inherited =
        body.xml().is("extension") && base instanceof ComplexTypeDefinition complexBase
            ? complexBase.contentType()
            : new ContentType.Empty();
    return new ComplexContents(mappings).map(body, mixed, inherited);
  }

  private @Nullable ContentType simpleContent(Declaration body, @Nullable TypeDefinition base) {
    Declaration anonymous = body.child("simpleType");
    TypeDefinition given = anonymous == null ? null : mappings.types().definition(anonymous);
    if (base == null || (anonymous != null && given == null)) {
      return null;
    }
    SimpleTypeDefinition inherited = inheritedSimpleType(body, base);
    if (inherited == null || body.xml().is("extension")) {
      return inherited == null ? null : new ContentType.Simple(inherited);
    }
    SimpleTypeDefinition restricted =
        new SimpleTypes(mappings)
            .restrict(given instanceof SimpleTypeDefinition simple ? simple : inherited, body);
    return restricted == null ? null : new ContentType.Simple(restricted);
  }

  private @Nullable SimpleTypeDefinition inheritedSimpleType(
      Declaration body, TypeDefinition base) {
    boolean extension = body.xml().is("extension");
    String code = mappings.xsd11 ? "ct-props-correct.1" : "src-ct.2.1";
    if (base instanceof SimpleTypeDefinition simple) {
      if (extension) {
        return simple;
      }
      wrongBase(body, base, code, "is a simple type, which a complex type can only extend");
      return null;
    }
    ContentType content = ((ComplexTypeDefinition) base).contentType();
    if (content instanceof ContentType.Simple simple) {
      return simple.type();
    }
    if (extension
        || !(content instanceof ContentType.Elements elements
            && elements.mixed()
            && elements.particle().isEmptiable())) {
      wrongBase(body, base, code, "does not have simple content; use <complexContent>");
      return null;
    }
    if (body.child("simpleType") == null) {
      wrongBase(
          body,
          base,
          mappings.xsd11 ? code : "src-ct.2.2",
          "has mixed content, so the restriction needs a <simpleType> for its text");
      return null;
    }
    return mappings.builtIns.anySimpleType();
  }

  private void wrongBase(Declaration body, TypeDefinition base, String code, String problem) {
    Diagnostic.Note[] notes =
        base.location().equals(Location.BUILT_IN)
            ? new Diagnostic.Note[0]
            : new Diagnostic.Note[] {new Diagnostic.Note(base.location(), "its definition")};
    mappings.components.error(
        body.xml().location("base"),
        code,
        "the base type \"" + body.xml().token("base", "") + "\" " + problem,
        notes);
  }
}
