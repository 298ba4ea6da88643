<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.striation</groupId><artifactId>releng</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>io.striation.packages</artifactId>
  <!-- The p2 repository for IDEs and for plug-ins' builds, and the archives. -->
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Striation</repositoryName>
          <includeAllDependencies>true</includeAllDependencies>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>pack</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="${project.basedir}/pack.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <dependencies>
    <!-- Only to come after the products. -->
    <dependency>
      <groupId>io.striation</groupId><artifactId>io.striation.repository</artifactId><version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
