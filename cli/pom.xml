<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.busproof</groupId>
    <artifactId>busproof</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <description>The busproof command.</description>

  <properties>
    <maven.build.timestamp.format>yyyy-MM-dd'T'HH:mm:ss.SSSX</maven.build.timestamp.format>
    <app.directory>${project.build.directory}/app</app.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>agent</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>backup</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>bundle</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>readings</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>embedded</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The manifest lists the libraries, which can change while the classes stay the same. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>dev.busproof.cli.Busproof</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>app</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Deleted rather than overwritten, so that a running command keeps the jars it has open. -->
                <delete dir="${app.directory}"/>
                <copy file="${project.build.directory}/${project.build.finalName}.jar" tofile="${app.directory}/busproof.jar"/>
                <copy todir="${app.directory}/lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <type type="file"/>
                  </restrict>
                </copy>
                <!-- The busproof script builds again when a source is newer than the start of this build. -->
                <touch file="${app.directory}/built" datetime="${maven.build.timestamp}" pattern="${maven.build.timestamp.format}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
