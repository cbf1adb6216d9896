<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moveright</groupId>
    <artifactId>moveright-tools</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>moveright-conform</artifactId>
  <description>Ties a Java class to its TLA+ spec, from a test or from the command line.</description>

  <properties>
    <library.phase>package</library.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-harness</artifactId>
      <!-- These read the ledger, and must not reach a user's test class path. -->
      <exclusions>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.dataformat</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>io.github.java-diff-utils</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-interleave</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-tla</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>examples</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <pomIncludes>
                <pomInclude>bounded-buffer/pom.xml</pomInclude>
                <pomInclude>ticket-lock/pom.xml</pomInclude>
                <pomInclude>treiber-stack/pom.xml</pomInclude>
              </pomIncludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
