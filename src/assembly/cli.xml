<?xml version="1.0" encoding="UTF-8"?>
<!-- The command-line jar: all classes, with fastutil and picocli, for the class path. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.1.1">
  <id>cli</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes><exclude>module-info.class</exclude></excludes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes><exclude>**/module-info.class</exclude></excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
