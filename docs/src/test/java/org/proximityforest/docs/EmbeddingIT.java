package org.proximityforest.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Prediction;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.SharedData;

/** Builds the README's example as a separate Maven project against the packaged library. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class EmbeddingIT {
  private static final Path ROOT = SharedData.projectRoot();
  private static final Path SOURCE = ROOT.resolve("docs/src/it/embedding");
  private static final String VERSION = System.getProperty("project.version");

  // Everything else comes from the user's local repository, which is only read.
  private static final String SETTINGS =
      """
      <settings><mirrors><mirror>
        <id>local</id><mirrorOf>*</mirrorOf><url>%s</url>
      </mirror></mirrors></settings>
      """;

  @TempDir static Path folder;
  private static String classPath;
  private static List<String> expectedLabels;

  @BeforeAll
  static void buildTheProject() throws Exception {
    Program.in(folder, "cp", "-R", SOURCE, "project").run().succeeded();
    stage("pf-parent", ROOT.resolve("pom.xml"), ".pom");
    for (String module : List.of("pf-distances", "pf-core")) {
      stage(module, ROOT.resolve(module + "/pom.xml"), ".pom");
      stage(module, ROOT.resolve(module + "/target/" + module + "-" + VERSION + ".jar"), ".jar");
    }
    Path settings = folder.resolve("settings.xml");
    Files.writeString(
        settings, SETTINGS.formatted(Path.of(System.getProperty("user.repository")).toUri()));
    Program.in(folder.resolve("project"), Path.of(System.getProperty("maven.home"), "bin", "mvn"))
        .and("--batch-mode", "--quiet", "--lax-checksums", "-s", settings, "-gs", settings)
        .and("-Dmaven.repo.local=" + folder.resolve("repository"), "-Dpf.version=" + VERSION)
        .and("compiler:compile", "exec:exec")
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .run()
        .succeeded();
    classPath = Files.readString(folder.resolve("project/classpath")).strip();
  }

  private static void stage(String artifact, Path file, String extension) throws IOException {
    Path place = folder.resolve("repository/org/proximityforest/" + artifact + "/" + VERSION);
    Files.copy(file, Files.createDirectories(place).resolve(artifact + "-" + VERSION + extension));
  }

  @BeforeAll
  static void trainTheSameForestHere() throws IOException {
    Dataset train = write("train.tsv", CylinderBellFunnel.of(24, 1).dataset(15));
    Dataset test = write("test.tsv", CylinderBellFunnel.of(24, 2).dataset(60));
    ProximityForest forest = ProximityForest.plus().seed(1).fit(train);
    forest.save(folder.resolve("expected.pf"));
    expectedLabels = forest.predict(test.series()).stream().map(Prediction::label).toList();
  }

  private static Dataset write(String name, Dataset data) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      lines.add(
          Arrays.stream(data.series(i).values(0))
              .mapToObj(Double::toString)
              .collect(Collectors.joining("\t", data.label(i) + "\t", "")));
    }
    Files.write(folder.resolve(name), lines);
    return data;
  }

  /** The example's own classes stay on the class path, as they have no module. */
  private static List<String> paths(boolean modular) {
    List<String> entries = List.of(classPath.split(File.pathSeparator, -1));
    return modular
        ? List.of(
            "-cp",
            entries.get(0),
            "--add-modules=org.proximityforest.core",
            "-p",
            String.join(File.pathSeparator, entries.subList(1, entries.size())))
        : List.of("-cp", classPath);
  }

  private static String java(String option, boolean modular, String... mainAndArguments)
      throws Exception {
    return Program.in(folder, Program.JAVA, option)
        .and(paths(modular).toArray())
        .and("-Djava.util.concurrent.ForkJoinPool.common.parallelism=4")
        .and((Object[]) mainAndArguments)
        .with("PF_VECTOR", "always")
        .run()
        .succeeded()
        .out();
  }

  @ParameterizedTest
  @CsvSource({
    "--add-modules=jdk.incubator.vector, false, vector",
    "-ea, false, scalar",
    "--add-modules=jdk.incubator.vector, true, vector",
    "-ea, true, scalar"
  })
  void trainsSavesLoadsAndPredicts(String option, boolean modular, String path) throws Exception {
    Files.deleteIfExists(folder.resolve("model.pf"));
    assertThat(java(option, modular, "WhichPath")).startsWith(path);
    assertThat(java(option, modular, "Example", "train.tsv", "test.tsv").lines())
        .containsExactlyElementsOf(expectedLabels);
    assertThat(folder.resolve("model.pf")).hasSameBinaryContentAs(folder.resolve("expected.pf"));
  }

  @Test
  void theLibraryBringsFewJars() {
    assertThat(classPath.split(File.pathSeparator, -1))
        .filteredOn(entry -> entry.endsWith(".jar"))
        .hasSizeBetween(2, 11);
  }

  @Test
  void theModulesKeepTheirInternals() throws Exception {
    for (String module : List.of("org.proximityforest.distances", "org.proximityforest.core")) {
      assertThat(
              java("-ea", true, "--describe-module", module)
                  .lines()
                  .filter(line -> line.startsWith("exports ")))
          .isNotEmpty()
          .noneMatch(line -> line.contains("internal"));
    }
  }

  @Test
  void theReadmeShowsThatCode() throws IOException {
    String example = Files.readString(SOURCE.resolve("src/main/java/Example.java"));
    String withoutImports = example.substring(example.indexOf("public class"));
    assertThat(Files.readString(ROOT.resolve("README.md")))
        .containsAnyOf("```java\n" + example + "```", "```java\n" + withoutImports + "```");
  }
}
