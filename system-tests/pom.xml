<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.busproof</groupId>
    <artifactId>busproof</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>Tests that cross modules.</description>

  <properties>
    <tests.left-out>slow</tests.left-out>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>cli</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the orchestrator and the archives are packaged first: the tests run them as processes. -->
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>distribution</artifactId>
      <type>pom</type>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <scope>test</scope>
      <exclusions>
        <!-- 200 MB of Node binaries; the tests use the Node that builds the dashboard. -->
        <exclusion>
          <groupId>com.microsoft.playwright</groupId>
          <artifactId>driver-bundle</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Under the GPL: a peer for tests, and never part of the product. -->
    <dependency>
      <groupId>com.github.calimero</groupId>
      <artifactId>calimero-server</artifactId>
      <version>2.6-rc1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.calimero</groupId>
      <artifactId>calimero-core</artifactId>
      <version>2.6-rc1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.calimero</groupId>
      <artifactId>calimero-device</artifactId>
      <version>2.6-rc1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openapitools.openapidiff</groupId>
      <artifactId>openapi-diff-core</artifactId>
      <version>2.1.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <!-- These tests wait more than they compute. -->
          <forkCount>3</forkCount>
          <!-- Each lane has a JVM of its own, and so each shared stack starts once and stops with its last test. -->
          <includes>
            <include>**/*Lane.java</include>
          </includes>
          <reuseForks>false</reuseForks>
          <excludedGroups>${tests.left-out}</excludedGroups>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>slow</name>
        </property>
      </activation>
      <properties>
        <tests.left-out>none-at-all</tests.left-out>
      </properties>
    </profile>
  </profiles>
</project>
