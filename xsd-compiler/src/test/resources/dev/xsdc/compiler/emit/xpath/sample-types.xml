<xs:complexType name="sample">
  <xs:sequence>
    <xs:element name="line" type="line" maxOccurs="unbounded"/>
    <xs:element name="ref" maxOccurs="unbounded">
      <xs:complexType><xs:attribute name="to" type="xs:string"/></xs:complexType>
    </xs:element>
    <xs:element name="note">
      <xs:complexType mixed="true">
        <xs:sequence><xs:element name="b" type="xs:string" maxOccurs="unbounded"/></xs:sequence>
      </xs:complexType>
    </xs:element>
    <xs:element name="count" type="xs:int" nillable="true"/>
    <xs:element name="size" type="xs:long" default="7"/>
    <xs:element name="sizes" type="ints"/>
    <xs:element name="either" type="either"/>
    <xs:element name="name" type="xs:QName"/>
    <xs:element name="any" type="xs:anySimpleType" maxOccurs="2"/>
    <xs:element name="box" type="box"/>
    <xs:element ref="head"/>
    <xs:element name="extra">
      <xs:complexType>
        <xs:sequence><xs:any processContents="skip" maxOccurs="unbounded"/></xs:sequence>
      </xs:complexType>
    </xs:element>
  </xs:sequence>
  <xs:attribute name="min" type="xs:int"/>
  <xs:attribute name="max" type="xs:int"/>
  <xs:attribute name="absent" type="xs:int"/>
  <xs:attribute name="unit" type="xs:string" default="kg"/>
  <xs:attribute name="code" type="xs:token"/>
  <xs:attribute name="huge" type="xs:long"/>
  <xs:attribute name="rate" type="xs:double"/>
  <xs:attribute name="on" type="xs:date"/>
  <xs:attribute name="flag" type="xs:boolean"/>
  <xs:attribute name="raw"/>
  <xs:anyAttribute namespace="##other" processContents="skip"/>
</xs:complexType>
<xs:complexType name="line">
  <xs:sequence>
    <xs:element name="sku" type="xs:token"/>
    <xs:element name="qty" type="xs:int" minOccurs="0"/>
    <xs:element name="amount" type="xs:decimal" minOccurs="0"/>
    <xs:element name="part" type="line" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence>
  <xs:attribute name="id" type="xs:string"/>
  <xs:attribute name="n" type="xs:short"/>
  <xs:assert test="empty(..) and string-length(sku) gt 0 and count(part) le 2"/>
</xs:complexType>
<xs:simpleType name="ints"><xs:list itemType="xs:int"/></xs:simpleType>
<xs:simpleType name="either"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
<xs:complexType name="box">
  <xs:sequence><xs:element name="side" type="xs:int"/></xs:sequence>
</xs:complexType>
<xs:complexType name="wideBox">
  <xs:complexContent>
    <xs:extension base="box">
      <xs:sequence><xs:element name="side" type="xs:int"/></xs:sequence>
      <xs:attribute name="depth" type="xs:decimal"/>
    </xs:extension>
  </xs:complexContent>
</xs:complexType>
<xs:element name="head" type="xs:decimal"/>
<xs:element name="member" type="xs:byte" substitutionGroup="head"/>
