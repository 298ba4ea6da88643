<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>example.monitoring.parent</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>example.monitoring.repository</artifactId>
  <packaging>eclipse-repository</packaging>
  <build><finalName>monitoring-repository</finalName></build>
</project>
