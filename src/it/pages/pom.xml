<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>pages</artifactId>
  <packaging>pom</packaging>
  <description>Pages in four kinds of markup, players, old Flash markup and the gallery.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.texsvg</groupId>
        <artifactId>texsvg-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>figures</goal>
              <goal>site</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.asciidoctor</groupId>
            <artifactId>asciidoctor-converter-doxia-module</artifactId>
            <version>3.2.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <reporting>
    <plugins>
      <plugin>
        <groupId>dev.texsvg</groupId>
        <artifactId>texsvg-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </reporting>
</project>
