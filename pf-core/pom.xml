<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.proximityforest</groupId>
    <artifactId>pf-parent</artifactId>
    <version>1.1.0</version>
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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
      <version>1.2</version>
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
  </dependencies>

  <profiles>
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
  </profiles>
</project>
