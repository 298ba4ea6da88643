<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.striation</groupId><artifactId>io.striation.parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>io.striation.launcher</module>
    <module>io.striation.repository</module>
  </modules>
  <profiles>
    <profile>
      <id>dist</id>
      <modules>
        <module>io.striation.sdk.feature</module>
        <module>io.striation.packages</module>
      </modules>
    </profile>
  </profiles>
</project>
