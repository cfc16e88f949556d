<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>multi-module</artifactId>
  <packaging>pom</packaging>
  <description>Modules share the cache, one unpacks the zip file of another, and their sites are staged.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.texsvg</groupId>
        <artifactId>texsvg-maven-plugin</artifactId>
        <configuration>
          <includeSources>true</includeSources>
          <includeSvgz>true</includeSvgz>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>figures</goal>
              <goal>site</goal>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <modules>
    <module>drawings</module>
    <module>consumer</module>
  </modules>

  <distributionManagement>
    <site>
      <id>site</id>
      <url>file:///site</url>
    </site>
  </distributionManagement>
</project>
