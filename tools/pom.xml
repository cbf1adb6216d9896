<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moveright</groupId>
    <artifactId>moveright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>moveright-tools</artifactId>
  <packaging>pom</packaging>
  <description>The tools, which know no particular tree.</description>

  <modules>
    <module>harness</module>
    <module>history</module>
    <module>interleave</module>
    <module>check</module>
    <module>tla</module>
    <module>conform</module>
    <module>prover</module>
    <module>mutation</module>
    <module>report</module>
    <module>marker</module>
    <module>cli</module>
    <module>relocations/claims</module>
    <module>relocations/spec</module>
    <module>relocations/proofs</module>
  </modules>

  <properties>
    <!-- Only cli sets this, since it puts the tools and the trees together. -->
    <assembles.the.product>false</assembles.the.product>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Installs a module in a repository of its own, and runs the examples' tests on it. -->
        <plugin>
          <artifactId>maven-invoker-plugin</artifactId>
          <configuration>
            <skipInstallation>${skipTests}</skipInstallation>
            <skipInvocation>${skipTests}</skipInvocation>
            <projectsDirectory>${project.basedir}/../../examples</projectsDirectory>
            <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
            <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
            <settingsFile>${project.basedir}/../examples-settings.xml</settingsFile>
            <mergeUserSettings>true</mergeUserSettings>
            <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
            <goals>
              <goal>test</goal>
            </goals>
            <parallelThreads>2</parallelThreads>
            <failIfNoProjects>true</failIfNoProjects>
            <streamLogsOnFailures>true</streamLogsOnFailures>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>install</goal>
                <goal>run</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>no-particular-tree</id>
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
                <id>no-particular-tree</id>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <skip>${assembles.the.product}</skip>
                  <rules>
                    <bannedDependencies>
                      <message>A tool may use other tools and impl, and no evidence about a tree.</message>
                      <excludes>
                        <exclude>org.moveright</exclude>
                      </excludes>
                      <includes>
                        <include>org.moveright:moveright-impl</include>
                        <include>org.moveright:moveright-harness</include>
                        <include>org.moveright:moveright-history</include>
                        <include>org.moveright:moveright-interleave</include>
                        <include>org.moveright:moveright-check</include>
                        <include>org.moveright:moveright-tla</include>
                        <include>org.moveright:moveright-conform</include>
                        <include>org.moveright:moveright-prover</include>
                        <include>org.moveright:moveright-mutation</include>
                        <include>org.moveright:moveright-report</include>
                        <include>org.moveright:moveright-marker</include>
                      </includes>
                    </bannedDependencies>
                    <RestrictImports>
                      <reason>Of impl, a tool may use only what all maps share: no tree, and no registry.</reason>
                      <includeTestCode>false</includeTestCode>
                      <bannedImport>org.moveright.**</bannedImport>
                      <allowedImports>
                        <allowedImport>org.moveright.ConcurrentLongMap</allowedImport>
                        <allowedImport>org.moveright.EntryVisitor</allowedImport>
                        <allowedImport>org.moveright.LongEntry</allowedImport>
                        <allowedImport>org.moveright.core.*</allowedImport>
                        <allowedImport>org.moveright.harness.**</allowedImport>
                        <allowedImport>org.moveright.history.**</allowedImport>
                        <allowedImport>org.moveright.interleave.**</allowedImport>
                        <allowedImport>org.moveright.check.**</allowedImport>
                        <allowedImport>org.moveright.tla.**</allowedImport>
                        <allowedImport>org.moveright.conform.**</allowedImport>
                        <allowedImport>org.moveright.prover.**</allowedImport>
                        <allowedImport>org.moveright.mutation.**</allowedImport>
                        <allowedImport>org.moveright.report.**</allowedImport>
                        <allowedImport>org.moveright.marker.**</allowedImport>
                      </allowedImports>
                    </RestrictImports>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
