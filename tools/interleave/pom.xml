<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moveright</groupId>
    <artifactId>moveright-tools</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>moveright-interleave</artifactId>
  <description>Runs threads under a chosen schedule. The only module that touches Lincheck's insides.</description>

  <properties>
    <!-- The unit tests run Lincheck's agent: see LincheckAgent for these options. -->
    <argLine>-XX:TieredStopAtLevel=1 -Djdk.attach.allowAttachSelf=true</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-impl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-harness</artifactId>
      <!-- Its libraries read the ledger and the specs, and must not reach a user's test class path. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck-jvm-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
  </dependencies>
</project>
