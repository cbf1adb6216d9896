<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moveright</groupId>
    <artifactId>moveright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>moveright-traces</artifactId>
  <description>Ties the trees to their specs.</description>

  <dependencies>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-impl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-history</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-conform</artifactId>
    </dependency>
  </dependencies>
</project>
