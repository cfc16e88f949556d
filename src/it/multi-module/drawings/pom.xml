<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>multi-module</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>drawings</artifactId>
  <packaging>pom</packaging>
  <description>Releases its figures.</description>
</project>
