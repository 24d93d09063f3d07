<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.riddlewalk</groupId>
    <artifactId>riddlewalk</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>web</artifactId>
  <packaging>war</packaging>
  <description>The front door: the API, security, server set-up and packaging.</description>

  <dependencies>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>poi-admin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>tour-planner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.riddlewalk</groupId>
      <artifactId>distance-import</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
