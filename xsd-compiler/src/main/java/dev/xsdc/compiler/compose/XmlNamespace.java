package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.SchemaInput;
import java.net.URI;

/** The built-in declarations of the {@code xml:} attributes, for any that no document read has. */
final class XmlNamespace {
  private static final String SCHEMA =
      """
      <schema xmlns="http://www.w3.org/2001/XMLSchema"
          targetNamespace="http://www.w3.org/XML/1998/namespace">
        <attribute name="lang">
          <simpleType>
            <union memberTypes="language">
              <simpleType>
                <restriction base="string"><enumeration value=""/></restriction>
              </simpleType>
            </union>
          </simpleType>
        </attribute>
        <attribute name="space">
          <simpleType>
            <restriction base="NCName">
              <enumeration value="default"/>
              <enumeration value="preserve"/>
            </restriction>
          </simpleType>
        </attribute>
        <attribute name="base" type="anyURI"/>
        <attribute name="id" type="ID"/>
        <attributeGroup name="specialAttrs">
          <attribute ref="xml:base"/>
          <attribute ref="xml:lang"/>
          <attribute ref="xml:space"/>
          <attribute ref="xml:id"/>
        </attributeGroup>
      </schema>
      """;

  private XmlNamespace() {}

  static SchemaInput schema() {
    return SchemaInput.ofText(URI.create("built-in:/xml.xsd"), SCHEMA);
  }
}
