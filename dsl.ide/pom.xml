<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rwnt</groupId>
    <artifactId>rwnt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rwnt-dsl-ide</artifactId>
  <description>Editing services and the language server</description>

  <dependencies>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>
</project>
