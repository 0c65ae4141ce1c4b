<xs:complexType name="codes">
  <xs:sequence>
    <xs:element name="code" type="xs:token" minOccurs="0"/>
    <xs:element name="nil" type="xs:string" minOccurs="0" nillable="true"/>
    <xs:element name="number" type="xs:int" minOccurs="0"/>
    <xs:element name="list" type="xs:NMTOKENS" minOccurs="0"/>
    <xs:element name="tag" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
    <xs:element name="part" type="codes" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence>
  <xs:attribute name="kind" type="xs:string"/>
</xs:complexType>
