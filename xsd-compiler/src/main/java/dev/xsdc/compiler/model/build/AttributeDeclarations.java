package dev.xsdc.compiler.model.build;

import dev.xsdc.compiler.compose.Declaration;
import dev.xsdc.compiler.compose.SymbolSpace;
import dev.xsdc.compiler.model.AttributeDeclaration;
import dev.xsdc.compiler.model.AttributeUse;
import dev.xsdc.compiler.model.SimpleTypeDefinition;
import dev.xsdc.compiler.model.ValueConstraint;
import dev.xsdc.compiler.source.XmlElement;
import dev.xsdc.compiler.syntax.Wording;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps attribute declarations and uses (Part 1, 3.2.2). */
final class AttributeDeclarations {
  private final Mappings mappings;

  AttributeDeclarations(Mappings mappings) {
    this.mappings = mappings;
  }

  @Nullable AttributeDeclaration global(Declaration attribute) {
    return mappings.components.get(
        attribute, AttributeDeclaration.class, unused -> declare(attribute, true));
  }

  /** The use that a local attribute makes, or would make if it were not prohibited. */
  @Nullable AttributeUse use(Declaration attribute) {
    if (!mappings.components.admits(attribute)) {
      return null;
    }
    XmlElement xml = attribute.xml();
    AttributeDeclaration declaration =
        xml.has("ref")
            ? referenced(attribute)
            : mappings.components.get(
                attribute, AttributeDeclaration.class, unused -> declare(attribute, false));
    return declaration == null
        ? null
        : new AttributeUse(
            declaration,
            xml.token("use", "").equals("required"),
            DeclarationProperties.valueConstraint(xml),
            xml.flag("inheritable", declaration.inheritable()),
            attribute.location());
  }

  private @Nullable AttributeDeclaration referenced(Declaration reference) {
    QName name = reference.expand(reference.xml().token("ref", ""));
    AttributeDeclaration builtIn = mappings.builtIns.attributes().get(name);
    if (builtIn != null) {
      return builtIn;
    }
    StandIns.Missing missing = mappings.references.defer(SymbolSpace.ATTRIBUTE, reference, "ref");
    if (missing != null) {
      return mappings.standIns.attribute(missing);
    }
    Declaration target = mappings.references.resolve(SymbolSpace.ATTRIBUTE, reference, "ref");
    return target == null ? null : global(target);
  }

  private @Nullable AttributeDeclaration declare(Declaration attribute, boolean global) {
    XmlElement xml = attribute.xml();
    QName name =
        global
            ? attribute.name()
            : DeclarationProperties.localName(attribute, "attributeFormDefault");
    if (name.getLocalPart().equals(XMLConstants.XMLNS_ATTRIBUTE)) {
      mappings.components.error(
          xml.location("name"), "no-xmlns", "an attribute may not be named xmlns");
    } else if (name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
      mappings.components.error(
          xml.location("name"),
          "no-xsi",
          "an attribute may not be declared in " + Wording.namespace(name.getNamespaceURI()));
    }
    SimpleTypeDefinition type = mappings.types().simpleOf(attribute, "type");
    ValueConstraint value = global ? DeclarationProperties.valueConstraint(xml) : null;
    return type == null
        ? null
        : new AttributeDeclaration(
            name, attribute.location(), global, type, value, xml.flag("inheritable", false));
  }
}
