<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.xsdc</groupId>
    <artifactId>xsdc-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>xsd-gradle-plugin</artifactId>
  <description>Generates Java validators from XML Schemas in a Gradle build.</description>

  <properties>
    <!-- The integration tests take the plugin from here, and install nothing for the user. -->
    <it.repository>${project.build.directory}/it-repository</it.repository>
    <!-- They need Gradle: pass -Dgradle.skip=false, and -Dgradle=FILE unless it is on the path. -->
    <gradle.skip>true</gradle.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.xsdc</groupId>
      <artifactId>xsd-compiler</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Gradle's classes carry annotations that its API jar does not hold. -->
            <arg>-Xlint:-classfile,-processing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Gradle's API is a download of 180 MB, which the demo does without. -->
      <id>demo</id>
      <properties>
        <maven.main.skip>true</maven.main.skip>
        <maven.install.skip>true</maven.install.skip>
      </properties>
    </profile>
    <profile>
      <id>gradle-api</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.gradleplugins</groupId>
          <artifactId>gradle-api</artifactId>
          <version>8.11.1</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.codehaus.groovy</groupId>
          <artifactId>groovy</artifactId>
          <version>3.0.22</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>javax.inject</groupId>
          <artifactId>javax.inject</artifactId>
          <version>1</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.9.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>install</goal>
                </goals>
                <configuration>
                  <localRepositoryPath>${it.repository}</localRepositoryPath>
                  <skipInstallation>${gradle.skip}</skipInstallation>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <skipITs>${gradle.skip}</skipITs>
              <systemPropertyVariables>
                <it.repository>${it.repository}</it.repository>
                <it.outerRepository>${settings.localRepository}</it.outerRepository>
                <it.version>${project.version}</it.version>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
