<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.busproof</groupId>
    <artifactId>busproof</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>test-catalog</artifactId>
  <description>The cases, their parameters and their errata.</description>

  <dependencies>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The catalog's version is a hash of its sources. Class files would differ from one JDK to the next. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/checksums" quiet="true"/>
                <checksum algorithm="SHA-256" totalproperty="catalog.hash" todir="${project.build.directory}/checksums">
                  <fileset dir="${project.basedir}/src/main" includes="**/*.java **/*.yaml"/>
                </checksum>
                <echo file="${project.build.outputDirectory}/dev/busproof/catalog/version" message="${catalog.hash}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
