<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rwnt</groupId>
    <artifactId>rwnt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rwnt-update-site</artifactId>
  <description>The p2 repository of the Eclipse plug-in</description>

  <dependencies>
  </dependencies>
</project>
