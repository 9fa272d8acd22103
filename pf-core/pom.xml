<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.proximityforest</groupId>
    <artifactId>pf-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>pf-core</artifactId>
  <description>Datasets, classifiers, model files and evaluation.</description>

  <properties>
    <module.name>org.proximityforest.core</module.name>
    <api.skip>false</api.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.proximityforest</groupId>
      <artifactId>pf-distances</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <!-- For the report of a comparison, which only the command makes. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <!-- For MATLAB files. Only those who want them add it. -->
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Before the rest and apart from it: the incubator module always draws a warning, and a
               newer JDK offers it only without the release option. -->
          <execution>
            <id>compile-kernels</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <compileSourceRoot>${project.basedir}/src/vector/java</compileSourceRoot>
                <compileSourceRoot>${project.build.sourceDirectory}</compileSourceRoot>
              </compileSourceRoots>
              <includes>
                <include>module-info.java</include>
                <include>**/Vector*.java</include>
                <!-- Or an incremental build would hold them to its class from the last build. -->
                <include>**/FeatureKernels.java</include>
              </includes>
              <implicit>none</implicit>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <proc>none</proc>
              <showWarnings>false</showWarnings>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=${module.name}=jdk.incubator.vector</arg>
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>compile-kernels</id>
                <configuration>
                  <!-- The incubator's warning rules out -Werror, so here only the linter's errors fail. -->
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.self="override">
                    <arg>--add-modules=jdk.incubator.vector</arg>
                    <arg>--add-reads=${module.name}=jdk.incubator.vector</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} ${nullaway}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>tuning-benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
          <value>tuning</value>
        </property>
      </activation>
      <properties>
        <benchmark.elsewhere>false</benchmark.elsewhere>
        <benchmark.class>org.proximityforest.neighbour.TuningBenchmark</benchmark.class>
      </properties>
    </profile>

    <profile>
      <id>ridge-benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
          <value>ridge</value>
        </property>
      </activation>
      <properties>
        <benchmark.elsewhere>false</benchmark.elsewhere>
        <benchmark.class>org.proximityforest.forest.internal.hybrid.views.RidgeBenchmark</benchmark.class>
      </properties>
    </profile>
  </profiles>
</project>
