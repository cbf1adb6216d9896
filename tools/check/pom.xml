<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moveright</groupId>
    <artifactId>moveright-tools</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>moveright-check</artifactId>
  <description>Judges a concurrent class of your own, from a test or from the command line.</description>

  <properties>
    <library.phase>package</library.phase>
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
      <groupId>org.moveright</groupId>
      <artifactId>moveright-interleave</artifactId>
    </dependency>
    <dependency>
      <groupId>org.moveright</groupId>
      <artifactId>moveright-history</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution>
                <id>little-on-a-users-class-path</id>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <bannedDependencies>
                      <message>A user's tests get Lincheck with what it needs, and no other library.</message>
                      <excludes>
                        <exclude>*:*:*:*:compile</exclude>
                        <exclude>*:*:*:*:runtime</exclude>
                      </excludes>
                      <includes>
                        <include>org.moveright</include>
                        <include>org.jetbrains*</include>
                        <include>org.ow2.asm</include>
                        <include>net.bytebuddy</include>
                        <include>org.java-websocket</include>
                        <include>org.slf4j:slf4j-api</include>
                      </includes>
                    </bannedDependencies>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <pomIncludes>
                <pomInclude>queue-and-lock/pom.xml</pomInclude>
                <pomInclude>striped-map/pom.xml</pomInclude>
              </pomIncludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
