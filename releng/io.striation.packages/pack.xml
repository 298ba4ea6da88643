<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the products and the p2 repository, each with its notices. Maven supplies the properties. -->
<project name="pack" default="pack">
  <property name="out" location="${project.build.directory}"/>
  <property name="name" value="striation-${unqualifiedVersion}"/>
  <property name="products" location="${root.dir}/releng/io.striation.repository/target/products/striation"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="macos" location="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>

  <patternset id="product" includes="plugins/**,configuration/config.ini,configuration/*/bundles.info"/>
  <patternset id="manual" includes="README.md,docs/**,examples/**"
      excludes="**/*-results/**,**/target/**,**/__pycache__/**,**/.tycho-consumer-pom.xml"/>

  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="processor"/>
    <sequential>
      <tar destfile="${out}/${name}-@{system}-@{processor}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${@{system}}" prefix="${name}" includes="striation" filemode="755"/>
        <tarfileset dir="${@{system}}" prefix="${name}"><patternset refid="product"/></tarfileset>
        <tarfileset dir="${root.dir}" prefix="${name}"><patternset refid="manual"/></tarfileset>
        <tarfileset dir="${out}/notices/@{system}" prefix="${name}"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="notices">
    <delete dir="${out}/notices"/>
    <java sourcefile="${basedir}/Notices.java" fork="true" failonerror="true">
      <jvmarg line="${brief.jvm}"/>
      <arg value="${root.dir}/targets/striation.target"/>
      <arg value="${settings.localRepository}"/>
      <arg value="${linux}/plugins"/><arg value="${out}/notices/linux"/>
      <arg value="${windows}/plugins"/><arg value="${out}/notices/windows"/>
      <arg value="${macos}/plugins"/><arg value="${out}/notices/macos"/>
      <arg value="${out}/repository/plugins"/><arg value="${out}/repository"/>
    </java>
    <!-- For the tests that follow the build. -->
    <echo file="${out}/notices/maven-repository.txt" encoding="UTF-8" message="${settings.localRepository}"/>
  </target>

  <target name="pack" depends="notices">
    <!-- Or Ant would keep an archive that holds a file which has gone. -->
    <delete><fileset dir="${out}" includes="striation-*"/></delete>
    <parallel threadCount="2">
      <tarball system="linux" processor="x86_64"/>
      <tarball system="macos" processor="aarch64"/>
      <zip destfile="${out}/${name}-windows-x86_64.zip" level="1">
        <zipfileset dir="${windows}" prefix="${name}" includes="striation.cmd"><patternset refid="product"/></zipfileset>
        <zipfileset dir="${root.dir}" prefix="${name}"><patternset refid="manual"/></zipfileset>
        <zipfileset dir="${out}/notices/windows" prefix="${name}"/>
      </zip>
      <zip destfile="${out}/${name}-repository.zip" basedir="${out}/repository" compress="false"/>
    </parallel>
  </target>
</project>
