<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.proximityforest</groupId>
    <artifactId>pf-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>pf-distances</artifactId>
  <description>Elastic distances between time series, with scalar and vector kernels.</description>

  <properties>
    <module.name>org.proximityforest.distances</module.name>
  </properties>

</project>
