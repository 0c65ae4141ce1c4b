<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:orders" xmlns:p="urn:example:parties"
    number="PO-2026-004711" issued="2026-03-02" currency="EUR">
  <buyer>
    <p:name>Example Workshop Ltd</p:name>
    <p:email>purchasing@example.com</p:email>
  </buyer>
  <shipTO country="IE">
    <p:street>1 Harbour Road</p:street>
    <p:city>Galway</p:city>
  </shipTO>
  <onAccount dueIn="P14D"/>
  <line number="1">
    <sku>SCR-0440</sku>
    <description>Wood screws, 4 x 40 mm</description>
    <quantity unit="box">12</quantity>
    <unitPrice>6,90</unitPrice>
  </line>
  <line number="2">
    <gtin>2000000000015</gtin>
    <quantity>0</quantity>
    <unitPrice>18.50</unitPrice>
  </line>
  <delivery by="2026-03-09">
    <part line="1" quantity="12"/>
    <part line="3" quantity="4"/>
  </delivery>
</order>
