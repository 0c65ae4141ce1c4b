package dev.xsdc.compiler.model;

import dev.xsdc.compiler.options.XsdVersion;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * A whole schema. Every map and list has a fixed order, the same on any machine.
 *
 * @param documents those that the user named, without what they include or import
 * @param types the named types, built-in ones included
 * @param attributes the global attributes, with those of {@code xsi:} and, if imported, {@code
 *     xml:}
 * @param allTypes every type definition that is not built in: anonymous and redefined ones too
 * @param allElements every element declaration, global and local
 * @param allAttributes every attribute declaration, global and local
 */
public record Schema(
    XsdVersion version,
    List<SchemaDocument> documents,
    Map<QName, TypeDefinition> types,
    Map<QName, ElementDeclaration> elements,
    Map<QName, AttributeDeclaration> attributes,
    Map<QName, ModelGroupDefinition> modelGroups,
    Map<QName, AttributeGroupDefinition> attributeGroups,
    Map<QName, NotationDeclaration> notations,
    List<TypeDefinition> allTypes,
    List<ElementDeclaration> allElements,
    List<AttributeDeclaration> allAttributes) {

  /** A schema with no global components but these elements. */
  public Schema withOnly(Map<QName, ElementDeclaration> globals) {
    return new Schema(
        version,
        documents,
        Map.of(),
        globals,
        Map.of(),
        Map.of(),
        Map.of(),
        notations,
        allTypes,
        List.copyOf(globals.values()),
        List.of());
  }
}
