<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>it</groupId>
    <artifactId>multi-module</artifactId>
    <version>1</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>consumer</artifactId>
  <packaging>pom</packaging>
  <description>Unpacks the figures of another module.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>drawings</artifactId>
      <version>1</version>
      <classifier>figures</classifier>
      <type>zip</type>
    </dependency>
  </dependencies>
</project>
