<!-- The functions on nodes. Each name starts with the outcome that the driver must report. -->
<test-set xmlns="http://www.w3.org/2010/09/qt-fots-catalog" name="nodes">
  <test-case name="pass-names">
    <environment ref="library"/>
    <test>(//*:title)[1]/(name(), local-name(), namespace-uri())</test>
    <result><assert-string-value>p:title title urn:p</assert-string-value></result>
  </test-case>
  <test-case name="pass-lang">
    <environment ref="library"/>
    <test>//book/lang('EN')</test>
    <result><assert-string-value>true false true</assert-string-value></result>
  </test-case>
  <test-case name="pass-base-uri">
    <environment ref="library"/>
    <test>//book/base-uri()</test>
    <result><assert-string-value>x://books/shelf/ x://books/library.xml x://books/library.xml</assert-string-value></result>
  </test-case>
  <test-case name="pass-id">
    <environment ref="library"/>
    <test>id('c b none')/string(), idref('c')/name()</test>
    <result><assert-string-value>One 12 cites</assert-string-value></result>
  </test-case>
  <test-case name="pass-deep-equal">
    <environment ref="library"/>
    <test>deep-equal(//book[1]/*, //book[2]/*), deep-equal(//book[1], //book[2])</test>
    <result><assert-string-value>true false</assert-string-value></result>
  </test-case>
  <test-case name="pass-namespaces">
    <environment ref="library"/>
    <test>in-scope-prefixes(/*), namespace-uri-from-QName(resolve-QName('p:a', /*))</test>
    <result><assert-permutation>"xml", "p", "urn:p"</assert-permutation></result>
  </test-case>
  <test-case name="pass-doc">
    <environment ref="library"/>
    <test>doc('x://books/library.xml') is /, doc-available('library.xml')</test>
    <result><assert-deep-eq>true(), false()</assert-deep-eq></result>
  </test-case>
  <test-case name="pass-xml">
    <environment ref="library"/>
    <test>(//*:title)[1]</test>
    <result><assert-xml><![CDATA[<p:title xmlns:p="urn:p" y="2" x="1">One</p:title>]]></assert-xml></result>
  </test-case>
  <test-case name="pass-relative-collation">
    <environment>
      <static-base-uri uri="http://www.w3.org/2005/xpath-functions/collation/"/>
    </environment>
    <test>contains('ab', 'b', 'codepoint')</test>
    <result><assert-true/></result>
  </test-case>
</test-set>
