<!-- Each name starts with the outcome that the driver must report. -->
<test-set xmlns="http://www.w3.org/2010/09/qt-fots-catalog" name="verdicts">
  <test-case name="pass-parameter">
    <environment><param name="n" select="2"/></environment>
    <test>$n + 1</test>
    <result><all-of><assert-eq>3</assert-eq><assert-type>xs:integer</assert-type></all-of></result>
  </test-case>
  <test-case name="pass-static-error">
    <environment ref="library"/>
    <test>1 +</test>
    <result><any-of><assert-empty/><error code="XPST0003"/></any-of></result>
  </test-case>
  <test-case name="fail-other-code">
    <environment ref="library"/>
    <test>1 div 0</test>
    <result><error code="XPTY0004"/></result>
  </test-case>
  <test-case name="fail-no-error">
    <environment ref="library"/>
    <test>()</test>
    <result><error code="*"/></result>
  </test-case>
  <test-case name="fail-truthy">
    <environment ref="library"/>
    <test>1</test>
    <result><assert-true/></result>
  </test-case>
  <test-case name="fail-value">
    <environment ref="library"/>
    <test>'1'</test>
    <result><assert-eq>1</assert-eq></result>
  </test-case>
  <test-case name="fail-type">
    <environment ref="library"/>
    <test>1.5</test>
    <result><all-of><assert-count>1</assert-count><assert-type>xs:integer</assert-type></all-of></result>
  </test-case>
  <test-case name="fail-permutation">
    <environment ref="library"/>
    <test>1, 1</test>
    <result><assert-permutation>1, 2</assert-permutation></result>
  </test-case>
  <test-case name="fail-xml">
    <environment ref="library"/>
    <test>//book[3]</test>
    <result><assert-xml><![CDATA[<book>12</book>]]></assert-xml></result>
  </test-case>
  <test-case name="error-limit">
    <environment ref="library"/>
    <test>sum(1 to 99999999999)</test>
    <result><assert>$result gt 0</assert></result>
  </test-case>
  <test-case name="skip-feature">
    <dependency type="feature" value="staticTyping"/>
    <test>1</test>
    <result><assert-eq>1</assert-eq></result>
  </test-case>
  <test-case name="absent-later-version">
    <dependency type="spec" value="XP30+ XQ30+"/>
    <test>1 ! .</test>
    <result><assert-eq>1</assert-eq></result>
  </test-case>
</test-set>
