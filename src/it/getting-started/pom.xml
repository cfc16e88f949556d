<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>getting-started</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>A bare project, to which the test adds the snippets of the manual's first page.</description>
</project>
