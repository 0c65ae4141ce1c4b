package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.Definitions;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeGroupDefinition;
import dev.xsdc.compiler.model.ElementDeclaration;
import dev.xsdc.compiler.model.ModelGroupDefinition;
import dev.xsdc.compiler.model.NotationDeclaration;
import dev.xsdc.compiler.model.Schema;
import dev.xsdc.compiler.model.SchemaDocument;
import dev.xsdc.compiler.model.TypeDefinition;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.XmlElement;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;

/** Builds the schema that a set of definitions stands for. */
public final class ModelBuilder {
  private final Definitions definitions;
  private final Mappings mappings;

  private ModelBuilder(Definitions definitions, CompilerOptions options, Diagnostics diagnostics) {
    this.definitions = definitions;
    this.mappings = new Mappings(definitions, options, diagnostics);
  }

  /**
   * After errors the schema lacks each component that has one, or leads to one that has. What is
   * left is whole, so it can be checked without errors that only follow from the first.
   */
  public static Schema build(
      Definitions definitions, CompilerOptions options, Diagnostics diagnostics) {
    return new ModelBuilder(definitions, options, diagnostics).build(options.version());
  }

  private Schema build(XsdVersion version) {
    // The schema for schemas declares the built-in types too, but cannot change them.
    Map<QName, Declaration> ownTypes = inForce(SymbolSpace.TYPE);
    Set<QName> builtIn = mappings.builtIns.types().keySet();
    ownTypes.values().stream()
        .filter(type -> builtIn.contains(type.name()))
        .findFirst()
        .ifPresent(this::warnOfBuiltIn);
    ownTypes.keySet().removeAll(builtIn);
    ownTypes.values().forEach(mappings.types()::definition);
    declared(SymbolSpace.ELEMENT).forEach(mappings.elements()::global);
    declared(SymbolSpace.ATTRIBUTE).forEach(mappings.attributes()::global);
    declared(SymbolSpace.GROUP).forEach(mappings.particles()::definition);
    declared(SymbolSpace.ATTRIBUTE_GROUP).forEach(mappings.attributeSets()::definition);
    declared(SymbolSpace.NOTATION).forEach(this::notation);
    Components components = mappings.components;
    components.finish();
    definitions.missingDocuments().warnOfRest();
    return new Schema(
        version,
        definitions.roots().stream().map(ModelBuilder::document).toList(),
        collect(mappings.builtIns.types(), ownTypes, TypeDefinition.class),
        collect(SymbolSpace.ELEMENT, ElementDeclaration.class),
        collect(
            mappings.builtIns.attributes(),
            inForce(SymbolSpace.ATTRIBUTE),
            AttributeDeclaration.class),
        collect(SymbolSpace.GROUP, ModelGroupDefinition.class),
        collect(SymbolSpace.ATTRIBUTE_GROUP, AttributeGroupDefinition.class),
        collect(SymbolSpace.NOTATION, NotationDeclaration.class),
        components.allSound(TypeDefinition.class),
        components.allSound(ElementDeclaration.class),
        components.allSound(AttributeDeclaration.class));
  }

  private static SchemaDocument document(XmlElement root) {
    return new SchemaDocument(
        root.location(), root.has("version") ? root.token("version", "") : null);
  }

  private Collection<Declaration> declared(SymbolSpace space) {
    return inForce(space).values();
  }

  private Map<QName, Declaration> inForce(SymbolSpace space) {
    Map<QName, Declaration> declarations = new LinkedHashMap<>(definitions.in(space));
    declarations.values().removeIf(definitions::isSuperseded);
    return declarations;
  }

  private void warnOfBuiltIn(Declaration type) {
    mappings.diagnostics.warning(
        type.location(),
        "xsdc-no-effect",
        "the built-in types cannot be changed, so this and any other definition of one is ignored");
  }

  private void notation(Declaration notation) {
    XmlElement xml = notation.xml();
    mappings.components.get(
        notation,
        NotationDeclaration.class,
        unused ->
            new NotationDeclaration(
                notation.name(),
                notation.location(),
                xml.has("public") ? xml.token("public", "") : null,
                xml.has("system") ? xml.token("system", "") : null));
  }

  private <T> Map<QName, T> collect(SymbolSpace space, Class<T> kind) {
    return collect(Map.of(), inForce(space), kind);
  }

  private <T> Map<QName, T> collect(
      Map<QName, T> builtIn, Map<QName, Declaration> declared, Class<T> kind) {
    Map<QName, T> all = new LinkedHashMap<>(builtIn);
    declared.forEach(
        (name, declaration) -> {
          T component = mappings.components.sound(declaration, kind);
          if (component != null) {
            all.put(name, component);
          }
        });
    return Collections.unmodifiableMap(all);
  }
}
