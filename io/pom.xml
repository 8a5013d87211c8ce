<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rwnt</groupId>
    <artifactId>rwnt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rwnt-io</artifactId>
  <description>Reading text as people save it, diagnostics, and atomic writing</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
