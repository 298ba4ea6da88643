<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.striation</groupId><artifactId>io.striation.parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>io.striation.product</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <resource>
        <directory>${root.dir}/examples</directory>
        <targetPath>examples</targetPath>
        <excludes><exclude>**/*-results/**</exclude><exclude>plug-in/**</exclude></excludes>
      </resource>
      <resource>
        <directory>${root.dir}/docs</directory>
        <targetPath>docs</targetPath>
        <includes><include>*.md</include></includes>
      </resource>
    </resources>
  </build>
</project>
