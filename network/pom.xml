<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>v2x</groupId>
    <artifactId>v2x</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>v2x-network</artifactId>
  <description>The channel, a node's radio, the transports, and the loop that hosts nodes.</description>

  <dependencies>
    <dependency>
      <groupId>v2x</groupId>
      <artifactId>v2x-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.paho</groupId>
      <artifactId>org.eclipse.paho.client.mqttv3</artifactId>
      <version>1.2.5</version>
    </dependency>
  </dependencies>
</project>
