<xs:complexType name="series">
  <xs:sequence>
    <xs:element name="head" type="xs:int" minOccurs="0"/>
    <xs:element name="item" type="item" maxOccurs="unbounded"/>
    <xs:element name="numbers" type="ints" minOccurs="0"/>
  </xs:sequence>
  <xs:attribute name="ids" type="xs:NMTOKENS"/>
  <xs:attribute name="words" type="xs:string"/>
</xs:complexType>
<xs:complexType name="item">
  <xs:sequence><xs:element name="item" type="item" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
  <xs:attribute name="id" type="xs:string"/>
  <xs:attribute name="to" type="xs:string"/>
  <xs:attribute name="refs" type="xs:NMTOKENS"/>
  <xs:attribute name="kind" type="xs:token"/>
  <xs:attribute name="n" type="xs:integer"/>
  <xs:attribute name="total" type="xs:decimal"/>
  <xs:attribute name="float" type="xs:float"/>
  <xs:attribute name="double" type="xs:double"/>
  <xs:attribute name="day" type="xs:date"/>
  <xs:attribute name="at" type="xs:dateTime"/>
  <xs:attribute name="year" type="xs:gYear"/>
  <xs:attribute name="span" type="xs:duration"/>
  <xs:attribute name="wait" type="xs:dayTimeDuration"/>
  <xs:attribute name="name" type="xs:QName"/>
  <xs:attribute name="uri" type="xs:anyURI"/>
  <xs:attribute name="hex" type="xs:hexBinary"/>
  <xs:attribute name="flag" type="xs:boolean"/>
  <xs:attribute name="mixed"><xs:simpleType><xs:union memberTypes="xs:int xs:double xs:date"/></xs:simpleType></xs:attribute>
  <xs:attribute name="raw"/>
</xs:complexType>
<xs:simpleType name="ints"><xs:list itemType="xs:int"/></xs:simpleType>
