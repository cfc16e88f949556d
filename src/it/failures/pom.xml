<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>failures</artifactId>
  <packaging>pom</packaging>
  <description>Bad sources, a missing figure and a mistyped element each fail the build with a message.</description>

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

  <profiles>
    <profile>
      <id>mistyped</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.texsvg</groupId>
            <artifactId>texsvg-maven-plugin</artifactId>
            <configuration>
              <transform>
                <zom>2</zom>
              </transform>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
