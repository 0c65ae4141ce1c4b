<ROOT xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    min=" +02" max="10" code=" a  b " huge="9223372036854775807" rate="NaN" on="2024-02-29" flag="0"
    raw="10" xml:lang="en-GB">
  <line id="a" n="1"><sku> A-1 </sku><qty>2</qty><amount>1.50</amount></line>
  <line id="b" n="2">
    <sku>B-2</sku><qty>3</qty><amount>0.25</amount>
    <part id="d"><sku>D</sku><part id="e"><sku>E</sku><qty>1</qty></part></part>
    <part id="f" n="3"><sku>a</sku></part>
  </line>
  <line id="c"><sku>C-3</sku></line>
  <ref to="a"/><ref to="b"/><ref to="b"/><ref to="e"/><ref to="c"/>
  <ref to="a"/><ref to="f"/><ref to="d"/><ref to="a"/><ref/>
  <note>one <b>two</b> th<!-- c -->r<![CDATA[ee]]> <b>four</b></note>
  <count xsi:nil="true"/>
  <size/>
  <sizes>1 2 3</sizes>
  <either>2020-01-01</either>
  <name xmlns:q="urn:p">q:local</name>
  <any>5</any>
  <any xsi:type="xs:int">5</any>
  <box xsi:type="wideBox" depth="1.0"><side>1</side><side>2</side></box>
  <member>4</member>
  <extra><q:x xmlns:q="urn:p" q:y="1"> 12 </q:x></extra>
</ROOT>
