<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>${skein.root}/scripts/launch</source>
      <outputDirectory>bin</outputDirectory>
      <destName>skein</destName>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${skein.root}/tools/target/skein.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${skein.root}/spark/target/skein-spark.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/completion/skein</source>
      <outputDirectory>share/bash-completion/completions</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/THIRD-PARTY.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${skein.root}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>python/**</include>
        <include>scenarios/**</include>
        <include>schema/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/runs/**</exclude>
        <exclude>**/__pycache__/**</exclude>
        <exclude>**/.mypy_cache/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <!-- Merging the libraries into one jar keeps only one file of each name, so each one's own
       licence and notice are shipped beside it. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>licenses/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>dev.skein:*</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/*LICENSE*</include>
          <include>**/*NOTICE*</include>
          <include>about.html</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
