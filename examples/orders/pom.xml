<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdc</groupId>
    <artifactId>xsdc-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdc-example-orders</artifactId>
  <description>Checks purchase orders against an XSD 1.0 schema of three documents.</description>

  <properties>
    <demo.mainClass>dev.xsdc.examples.orders.OrderDesk</demo.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdc</groupId>
      <artifactId>xsd-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.xsdc</groupId>
        <artifactId>xsd-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <xsdVersion>1.0</xsdVersion>
          <validators>
            <validator>
              <className>dev.xsdc.examples.orders.Order</className>
              <schemas>
                <schema>order.xsd</schema>
              </schemas>
              <roots>
                <root>{urn:example:orders}order</root>
              </roots>
            </validator>
          </validators>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
