<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>main-job</artifactId>
  <packaging>pom</packaging>
  <description>A diagram, an animation, a video and a formula become a site and a zip file.</description>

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
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
