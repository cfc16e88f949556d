<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>frozen</artifactId>
  <packaging>pom</packaging>
  <description>Frozen figures let a machine without TeX build the same zip file.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.texsvg</groupId>
        <artifactId>texsvg-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>package</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
