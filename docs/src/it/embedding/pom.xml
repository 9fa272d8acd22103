<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project. EmbeddingIT builds it from the local repository alone, so its plugin versions are those of the main build. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.proximityforest</groupId>
      <artifactId>pf-core</artifactId>
      <version>${pf.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <!-- Tells the test the class path that Maven resolved. -->
        <configuration>
          <executable>echo</executable>
          <arguments>
            <classpath/>
          </arguments>
          <outputFile>classpath</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
