<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdc</groupId>
    <artifactId>xsdc-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdc-example-frameworks</artifactId>
  <description>Services on CXF, Spring-WS and Camel, which load their schemas themselves.</description>

  <properties>
    <camel.version>4.22.3</camel.version>
    <cxf.version>4.2.4</cxf.version>
    <spring-boot.version>4.2.0</spring-boot.version>
    <spring-ws.version>5.1.0</spring-ws.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdc</groupId>
      <artifactId>xsd-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.cxf</groupId>
      <artifactId>cxf-rt-frontend-jaxws</artifactId>
      <version>${cxf.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.cxf</groupId>
      <artifactId>cxf-rt-transports-http-jetty</artifactId>
      <version>${cxf.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.ws</groupId>
      <artifactId>spring-ws-support</artifactId>
      <version>${spring-ws.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.camel</groupId>
      <artifactId>camel-core</artifactId>
      <version>${camel.version}</version>
    </dependency>
    <dependency>
      <!-- The tests try the compiling factory too. The services need none. -->
      <groupId>dev.xsdc</groupId>
      <artifactId>xsd-compiler</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-loader-tools</artifactId>
      <version>${spring-boot.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <!-- The frameworks read the schemas, and the factory recognizes them. -->
        <directory>src/main/xsd</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>dev.xsdc</groupId>
        <artifactId>xsd-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>generate-test</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <validators>
            <validator>
              <className>dev.xsdc.examples.frameworks.Shop</className>
              <schemas>
                <schema>shop.wsdl</schema>
              </schemas>
            </validator>
            <validator>
              <className>dev.xsdc.examples.frameworks.Quote</className>
              <schemas>
                <schema>quote.xsd</schema>
              </schemas>
            </validator>
          </validators>
          <testValidators>
            <validator>
              <className>dev.xsdc.examples.frameworks.Importing</className>
              <schemas><schema>importing.wsdl</schema></schemas>
            </validator>
            <validator>
              <className>dev.xsdc.examples.frameworks.Including</className>
              <schemas><schema>including.wsdl</schema></schemas>
            </validator>
            <validator>
              <className>dev.xsdc.examples.frameworks.Split</className>
              <schemas><schema>split.wsdl</schema></schemas>
            </validator>
          </testValidators>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- The frameworks' jars name optional annotations, and bring no processor for them. -->
            <arg>-Xlint:-classfile,-processing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
