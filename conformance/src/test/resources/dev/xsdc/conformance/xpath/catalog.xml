<catalog xmlns="http://www.w3.org/2010/09/qt-fots-catalog">
  <environment name="library">
    <source role="." file="library.xml" uri="x://books/library.xml"/>
  </environment>
  <test-set name="nodes" file="nodes.xml"/>
  <test-set name="verdicts" file="verdicts.xml"/>
</catalog>
