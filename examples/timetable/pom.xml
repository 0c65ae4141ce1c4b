<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdc</groupId>
    <artifactId>xsdc-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsdc-example-timetable</artifactId>
  <description>Checks timetables against an XSD 1.1 schema, through JAXP.</description>

  <properties>
    <demo.mainClass>dev.xsdc.examples.timetable.TimetableCheck</demo.mainClass>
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
          <!-- With no <validators>, src/main/xsd/timetable.xsd becomes the class Timetable. -->
          <packageName>dev.xsdc.examples.timetable</packageName>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
