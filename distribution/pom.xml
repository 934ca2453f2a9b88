<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.busproof</groupId>
    <artifactId>busproof</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archives for a server and for a lab PC.</description>

  <!-- What is left of the command here is what an agent needs. The server takes the whole of it. -->
  <dependencies>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>cli</artifactId>
      <exclusions>
        <exclusion>
          <groupId>dev.busproof</groupId>
          <artifactId>backup</artifactId>
        </exclusion>
        <exclusion>
          <groupId>dev.busproof</groupId>
          <artifactId>embedded</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.github.luben</groupId>
          <artifactId>zstd-jni</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.xerial.snappy</groupId>
          <artifactId>snappy-java</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>backup</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>embedded</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only so that it is packaged first. -->
    <dependency>
      <groupId>dev.busproof</groupId>
      <artifactId>orchestrator</artifactId>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="root" location=".."/>
                <property name="agent" value="busproof-agent-${project.version}"/>
                <property name="server" value="busproof-server-${project.version}"/>
                <delete dir="${project.build.directory}/agent-lib"/>
                <copy todir="${project.build.directory}/agent-lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <exists/>
                    <type type="file"/>
                  </restrict>
                </copy>
                <tar destfile="${project.build.directory}/${agent}.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="src/main/bin" includes="busproof" prefix="${agent}/bin" filemode="755"/>
                  <tarfileset file="${root}/cli/target/app/busproof.jar" prefix="${agent}/lib/cli"/>
                  <tarfileset dir="${project.build.directory}/agent-lib" excludes="cli-*.jar" prefix="${agent}/lib/cli/lib"/>
                  <tarfileset dir="${root}" includes="LICENSE,deploy/lab-pc/*,docs/*.md" prefix="${agent}"/>
                </tar>
                <tar destfile="${project.build.directory}/${server}.tar.gz" compression="gzip" longfile="posix">
                  <tarfileset dir="src/main/bin" prefix="${server}/bin" filemode="755"/>
                  <tarfileset dir="${root}/cli/target/app" excludes="built" prefix="${server}/lib/cli"/>
                  <tarfileset dir="${root}/orchestrator/target/quarkus-app" prefix="${server}/lib/orchestrator"/>
                  <tarfileset dir="${root}" includes="LICENSE,README.md,deploy/**,docs/**" prefix="${server}"/>
                </tar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
