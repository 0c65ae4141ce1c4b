<!DOCTYPE library [<!ATTLIST book key ID #IMPLIED cites IDREFS #IMPLIED>]>
<library xml:lang="en-GB" xmlns:p="urn:p">
  <book key="a" xml:base="shelf/"><p:title x="1" y="2">One</p:title></book>
  <book key="b" cites="a c" xml:lang="fr"><p:title y="2" x="1"><!-- again -->One</p:title></book>
  <book xml:id="c">12</book>
</library>
