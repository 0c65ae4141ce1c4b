<testSuite xmlns="http://www.w3.org/XML/2004/xml-schema-test-suite/" xmlns:xlink="http://www.w3.org/1999/xlink">
  <testSetRef xlink:href="sample.testSet"/>
</testSuite>
