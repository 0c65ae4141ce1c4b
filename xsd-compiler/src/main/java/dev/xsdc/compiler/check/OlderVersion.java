package dev.xsdc.compiler.check;

import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.ComplexTypeDefinition;
import dev.xsdc.compiler.model.ContentType;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;

/** A schema of XSD 1.1 seen as one of XSD 1.0, to tell whether only a changed rule refuses it. */
final class OlderVersion {
  private OlderVersion() {}

  /** Whether the schema does without the features of XSD 1.1 that the checks look at. */
  static boolean canExpress(Schema schema) {
    return schema.allElements().stream().allMatch(OlderVersion::canExpress)
        && schema.allTypes().stream()
            .allMatch(
                type -> !(type instanceof ComplexTypeDefinition complex) || canExpress(complex));
  }

  static Schema of(Schema schema) {
    return new Schema(
        XsdVersion.V1_0,
        schema.types(),
        schema.elements(),
        schema.attributes(),
        schema.modelGroups(),
        schema.attributeGroups(),
        schema.notations(),
        schema.allTypes(),
        schema.allElements(),
        schema.allAttributes());
  }

  static CompilerOptions of(CompilerOptions options) {
    return CompilerOptions.of(XsdVersion.V1_0).withLimits(options.limits());
  }

  private static boolean canExpress(ElementDeclaration element) {
    return element.alternatives().isEmpty() && element.substitutionGroupAffiliations().size() <= 1;
  }

  private static boolean canExpress(ComplexTypeDefinition type) {
    return type.assertions().isEmpty()
        && type.attributeUses().stream().noneMatch(AttributeUse::inheritable)
        && !(type.contentType() instanceof ContentType.Elements content
            && content.openContent() != null);
  }
}
