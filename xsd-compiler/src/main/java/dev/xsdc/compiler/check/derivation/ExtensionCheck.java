package dev.xsdc.compiler.check.derivation;

import dev.xsdc.compiler.check.common.CheckContext;
import dev.xsdc.compiler.check.common.Particles;
import dev.xsdc.compiler.check.common.Phrases;
import dev.xsdc.compiler.check.common.ValueConstraints;
import dev.xsdc.compiler.check.common.Wildcards;
import dev.xsdc.compiler.diagnostic.Diagnostic.Note;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.Derivation;
import dev.xsdc.compiler.model.OpenContent;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.model.Wildcard;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Derivation Valid (Extension), cos-ct-extends. The clauses that ask for the base's attributes,
 * particle and assertions hold by the way in which the model is built.
 */
public final class ExtensionCheck {
  private final CheckContext context;

  public ExtensionCheck(CheckContext context) {
    this.context = context;
  }

  public void check(ComplexTypeDefinition type) {
    TypeDefinition base = Objects.requireNonNull(type.base());
    if (base.finals().contains(Derivation.EXTENSION)) {
      String clause = base instanceof ComplexTypeDefinition ? "1.1" : "2.2";
      fail(type, "cos-ct-extends." + clause, "the base is final for extension");
    }
    if (base instanceof ComplexTypeDefinition complex) {
      checkWildcard(type, complex.attributeWildcard());
      checkContent(type, complex.contentType());
    } else if (!base.equals(ValueConstraints.simpleType(type))) {
      fail(type, "cos-ct-extends.2.1", "a simple type is extended with <xs:simpleContent>");
    }
  }

  private void checkWildcard(ComplexTypeDefinition type, @Nullable Wildcard base) {
    Wildcard own = type.attributeWildcard();
    if (base != null && (own == null || !Wildcards.isSubset(base, own))) {
      fail(type, "cos-ct-extends.1.3", "its attribute wildcard allows less than the base's");
    }
  }

  private void checkContent(ComplexTypeDefinition type, ContentType base) {
    ContentType own = type.contentType();
    if (own instanceof ContentType.Elements elements
        && base instanceof ContentType.Elements baseElements) {
      checkElements(type, elements, baseElements);
    } else if (!own.equals(base)
        && !(own instanceof ContentType.Elements && base instanceof ContentType.Empty)) {
      failOnKind(type, "cos-ct-extends.1.4", base);
    }
  }

  private void checkElements(
      ComplexTypeDefinition type, ContentType.Elements own, ContentType.Elements base) {
    if (own.mixed() != base.mixed()) {
      failOnKind(type, "cos-ct-extends.1.4.3.2.2.1", base);
    }
    if (Particles.isAll(own.particle())
        && Particles.isAll(base.particle())
        && !own.particle().minOccurs().equals(base.particle().minOccurs())) {
      fail(type, "cos-particle-extend.3.1", "the two all-groups must have the same minOccurs");
    }
    OpenContent baseOpen = base.openContent();
    OpenContent open = own.openContent();
    if (baseOpen == null) {
      return;
    }
    if (open == null || (baseOpen.interleaved() && !open.interleaved())) {
      fail(
          type,
          "cos-ct-extends.1.4.3.2.2.3",
          "the base's open content is allowed in more places than its own");
    } else if (!Wildcards.isSubset(baseOpen.wildcard(), open.wildcard())) {
      fail(type, "cos-ct-extends.1.4.3.2.2.4", "its open content allows less than the base's");
    }
  }

  private void failOnKind(ComplexTypeDefinition type, String code, ContentType base) {
    fail(
        type,
        code,
        "it has %s, but the base has %s"
            .formatted(Phrases.content(type.contentType()), Phrases.content(base)));
  }

  private void fail(ComplexTypeDefinition type, String code, String reason) {
    TypeDefinition base = Objects.requireNonNull(type.base());
    context.error(
        type.location(),
        code,
        Phrases.thisType(type) + " cannot extend " + Phrases.type(base) + ": " + reason,
        new Note(base.location(), "the base is defined here"));
  }
}
