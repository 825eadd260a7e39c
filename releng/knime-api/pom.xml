<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wavelets</groupId>
    <artifactId>wavelets-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>knime-api</artifactId>
  <packaging>pom</packaging>
  <name>KNIME API Declarations</name>
  <description>Signatures of the KNIME types that the nodes use, to compile against. They are never shipped.</description>

  <modules>
    <module>org.knime.core</module>
    <module>org.knime.core.ui</module>
  </modules>

  <properties>
    <root.directory>${project.basedir}/../../..</root.directory>
    <bundle.version>5.8.0</bundle.version>
  </properties>
</project>
