<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.proximityforest</groupId>
    <artifactId>pf-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>pf-distances</artifactId>
  <description>Elastic distances between time series, with scalar and vector kernels.</description>

  <properties>
    <module.name>org.proximityforest.distances</module.name>
    <api.skip>false</api.skip>
    <kernel.sources>${project.build.directory}/generated-kernels</kernel.sources>
    <generator.classes>${project.build.directory}/generator-classes</generator.classes>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Some kernels have a second form, for the launcher's options. -->
          <execution>
            <id>tuned-kernels</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${argLine} -XX:MaxTrivialSize=20 -Dpf.tunedJit=true</argLine>
              <includes>
                <include>KernelTest</include>
                <include>ScreenTest</include>
                <include>VectorKernelTest</include>
              </includes>
              <reportNameSuffix>tuned</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- By the goal for tests, since the generator is no part of the artifact. -->
          <execution>
            <id>compile-generator</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <compileSourceRoots>
                <compileSourceRoot>${project.basedir}/src/generator/java</compileSourceRoot>
              </compileSourceRoots>
              <outputDirectory>${generator.classes}</outputDirectory>
            </configuration>
          </execution>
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
                <compileSourceRoot>${kernel.sources}</compileSourceRoot>
                <compileSourceRoot>${project.build.sourceDirectory}</compileSourceRoot>
              </compileSourceRoots>
              <includes>
                <include>module-info.java</include>
                <include>**/*_*.java</include>
                <include>**/*VectorGrid.java</include>
                <include>**/?*Kernels.java</include>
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
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-kernels</id>
            <phase>process-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>${generator.classes}</argument>
                <argument>org.proximityforest.distances.generator.Generator</argument>
                <argument>${kernel.sources}</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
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
                <id>compile-generator</id>
                <configuration>
                  <compilerArgs combine.children="append">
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
      <id>kernels-benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
          <value>kernels</value>
        </property>
      </activation>
      <properties>
        <benchmark.elsewhere>false</benchmark.elsewhere>
        <benchmark.class>org.proximityforest.distances.internal.batches.KernelReport</benchmark.class>
      </properties>
    </profile>
  </profiles>

</project>
