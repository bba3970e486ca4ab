<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>time-gap</artifactId>
  <version>1.0</version>
  <description>A controller for v2x, with its tests.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- In a copy of this project, put the full paths of your lib/v2x.jar and lib/v2x-core.jar here. -->
    <v2x.jar>${project.basedir}/../../lib/v2x.jar</v2x.jar>
    <!-- v2x.jar holds the API too, so it serves until the small jar is named. -->
    <v2x.core.jar>${v2x.jar}</v2x.core.jar>
  </properties>

  <dependencies>
    <!-- The whole emulator, which the tests run. -->
    <dependency>
      <groupId>v2x</groupId>
      <artifactId>v2x-all</artifactId>
      <version>0.1.0</version>
      <scope>system</scope>
      <systemPath>${v2x.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>time-gap</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The plugin itself sees only the API. If it needs another library, add that to this path. -->
              <compilerArgs>
                <arg>-classpath</arg>
                <arg>${v2x.core.jar}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>release</id>
      <activation>
        <file>
          <exists>${basedir}/../../lib/v2x-core.jar</exists>
        </file>
      </activation>
      <properties>
        <v2x.core.jar>${project.basedir}/../../lib/v2x-core.jar</v2x.core.jar>
      </properties>
    </profile>
    <!-- A checkout of v2x keeps the jars elsewhere than a release does. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../cli/target/v2x.jar</exists>
        </file>
      </activation>
      <properties>
        <v2x.jar>${project.basedir}/../../cli/target/v2x.jar</v2x.jar>
        <v2x.core.jar>${project.basedir}/../../core/target/v2x-core.jar</v2x.core.jar>
      </properties>
    </profile>
  </profiles>
</project>
