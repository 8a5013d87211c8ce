<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rwnt</groupId>
    <artifactId>rwnt-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rwnt-benchmarks</artifactId>
  <description>The code behind the figures in the docs</description>

  <dependencies>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-solver-gurobi</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path-for-run</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
              <regenerateFile>true</regenerateFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
