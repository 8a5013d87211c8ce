<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rwnt</groupId>
    <artifactId>rwnt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rwnt-solver-gurobi</artifactId>
  <description>The Gurobi backend</description>

  <dependencies>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-solver</artifactId>
    </dependency>
  </dependencies>
</project>
