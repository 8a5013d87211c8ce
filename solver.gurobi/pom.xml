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

  <properties>
    <gurobi.version>12.0.3</gurobi.version>
    <gurobi.unneeded>false</gurobi.unneeded>
    <gurobi.testHome>${project.build.directory}/test-gurobi</gurobi.testHome>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rwnt</groupId>
      <artifactId>rwnt-solver</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Gurobi's jar is proprietary and 90 MB. It is no dependency: only a test run fetches it. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>gurobi-for-tests</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <skip>${gurobi.unneeded}</skip>
              <artifact>com.gurobi:gurobi:${gurobi.version}</artifact>
              <outputDirectory>${gurobi.testHome}/lib</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <gurobi.testHome>${gurobi.testHome}</gurobi.testHome>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests-not-run</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <gurobi.unneeded>true</gurobi.unneeded>
      </properties>
    </profile>
    <profile>
      <id>tests-not-built</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <gurobi.unneeded>true</gurobi.unneeded>
      </properties>
    </profile>
  </profiles>
</project>
