<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>rebuild</artifactId>
  <packaging>pom</packaging>
  <description>Typed groups, flags on the command line, and builds that convert only what changed.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.texsvg</groupId>
        <artifactId>texsvg-maven-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>drafts/**</exclude>
          </excludes>
          <transform>
            <zoom>2</zoom>
          </transform>
          <specials>
            <ignored>
              <family>html</family>
              <family>tpic</family>
            </ignored>
          </specials>
          <output>
            <title>From the ${where}</title>
          </output>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>figures</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <properties>
    <where>POM</where>
  </properties>
</project>
