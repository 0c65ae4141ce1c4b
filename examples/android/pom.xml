<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdc</groupId>
    <artifactId>xsdc-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdc-example-android</artifactId>
  <description>A program that is checked against Android's API, shrunk with R8, and run.</description>

  <properties>
    <android.api.version>0.12.0</android.api.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdc</groupId>
      <artifactId>xsdc-example-orders</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.xsdc</groupId>
      <artifactId>xsdc-example-timetable</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.android.tools</groupId>
      <artifactId>r8</artifactId>
      <version>8.5.35</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.mojo</groupId>
      <artifactId>animal-sniffer</artifactId>
      <version>1.24</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.toasttab.android</groupId>
      <artifactId>gummy-bears-api-34</artifactId>
      <version>${android.api.version}</version>
      <type>signature</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Between them, these schemas use every kind of generated class. -->
        <groupId>dev.xsdc</groupId>
        <artifactId>xsd-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate-test</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <testSourceDirectory>${project.basedir}/../../compatibility/schemas</testSourceDirectory>
          <testValidators>
            <validator>
              <className>generated.Assertions</className>
              <schemas><schema>Assertions.xsd</schema></schemas>
            </validator>
            <validator>
              <className>generated.Content</className>
              <schemas><schema>Content.xsd</schema></schemas>
            </validator>
            <validator>
              <className>generated.Values</className>
              <schemas><schema>Values.xsd</schema></schemas>
            </validator>
          </testValidators>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- R8 is shrunk itself, which leaves gaps in its class files. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <android.api>${settings.localRepository}/com/toasttab/android/gummy-bears-api-34/${android.api.version}/gummy-bears-api-34-${android.api.version}.signature</android.api>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
