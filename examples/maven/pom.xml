<?xml version="1.0" encoding="UTF-8"?>
<!--
  A joinery keeps its order book in version control. "mvn verify" writes the report to
  target/rwnt/spray-booth.html, and fails when an order raises the worst case above the accepted risk.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>joinery</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <properties>
    <accepted.risk>900</accepted.risk>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.rwnt</groupId>
        <artifactId>rwnt-maven-plugin</artifactId>
        <version>0.1.0</version>
        <configuration>
          <timeLimit>60</timeLimit>
          <explain>true</explain>
          <maxCost>${accepted.risk}</maxCost>
          <requireOptimal>true</requireOptimal>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
              <goal>compile</goal>
              <goal>solve</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
