<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the folder that dist.xml makes. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>texsvg-${project.version}</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/dist</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*</include>
        <include>lib/*.jar*</include>
        <include>lib/resources/**</include>
      </includes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
