<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.proximityforest</groupId>
    <artifactId>pf-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>pf-spark</artifactId>
  <description>Training, prediction and comparisons on Apache Spark.</description>

  <properties>
    <module.name>org.proximityforest.spark</module.name>
    <api.skip>false</api.skip>
    <!-- Spark's jars cannot go on a module path. -->
    <legacyMode>true</legacyMode>
    <spark.version>4.3.0</spark.version>
    <shaded>org.proximityforest.spark.shaded</shaded>
    <!-- What spark-submit would give a driver. -->
    <argLine>
      -Xmx1g -XX:+IgnoreUnrecognizedVMOptions --add-modules=jdk.incubator.vector
      --enable-native-access=ALL-UNNAMED
      --add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
      --add-opens=java.base/java.net=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED
      --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/java.util.concurrent=ALL-UNNAMED
      --add-opens=java.base/java.util.concurrent.atomic=ALL-UNNAMED
      --add-opens=java.base/jdk.internal.ref=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
      --add-opens=java.base/sun.util.calendar=ALL-UNNAMED
    </argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.proximityforest</groupId>
      <artifactId>pf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- The version that Spark ships. Maven would pick an older one. -->
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala-library</artifactId>
      <version>2.13.18</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-mllib_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>pf-spark</finalName>
    <plugins>
      <!-- One jar for spark-submit. Spark brings its own versions of libraries, so ours are renamed. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify:*</exclude>
                  <exclude>com.google.errorprone:*</exclude>
                  <exclude>com.google.j2objc:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.google.common.</pattern>
                  <shadedPattern>${shaded}.guava.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.thirdparty.</pattern>
                  <shadedPattern>${shaded}.guava.thirdparty.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>it.unimi.dsi.fastutil.</pattern>
                  <shadedPattern>${shaded}.fastutil.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>de.siegmar.fastcsv.</pattern>
                  <shadedPattern>${shaded}.fastcsv.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>ch.randelshofer.fastdoubleparser.</pattern>
                  <shadedPattern>${shaded}.fastdoubleparser.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli.</pattern>
                  <shadedPattern>${shaded}.picocli.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.proximityforest.spark.Compare</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark-benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
          <value>spark</value>
        </property>
      </activation>
      <properties>
        <benchmark.elsewhere>false</benchmark.elsewhere>
        <benchmark.class>-Dproject.root=. org.proximityforest.spark.OverheadReport</benchmark.class>
      </properties>
    </profile>
    <profile>
      <id>shards-benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
          <value>shards</value>
        </property>
      </activation>
      <properties>
        <benchmark.elsewhere>false</benchmark.elsewhere>
        <benchmark.class>-Xmx600m -Dproject.root=. org.proximityforest.spark.ShardsReport</benchmark.class>
      </properties>
    </profile>
  </profiles>
</project>
