<?xml version="1.0" encoding="UTF-8"?>
<!-- Only names the Yamcs to fetch. It is under the AGPL, so it is no part of Skein's build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.skein</groupId>
  <artifactId>yamcs-example</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.yamcs</groupId>
      <artifactId>yamcs-core</artifactId>
      <version>5.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.yamcs</groupId>
      <artifactId>yamcs-web</artifactId>
      <version>5.13.2</version>
    </dependency>
  </dependencies>
</project>
