package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.testing.Program;

/** Data, settings and seed decide the model file and the predictions, however the job is run. */
@ParameterizedClass
@ValueSource(strings = {"pf+adtw", "pf-hybrid", "pf-hybrid2"})
class SameResultsIT {
  @Parameter String classifier;

  @TempDir static Path folder;
  private static Results scalar;

  private record Results(Path model, String predictions, String version) {}

  @BeforeParameterizedClassInvocation
  static void runOnOneScalarThread(String classifier) throws Exception {

    pf("generate", "cbf", "--count=60", "--length=37", "-o", folder.resolve("train")).succeeded();
    pf("generate", "cbf", "--count=101", "--length=37", "--seed=1", "-o", folder.resolve("test"))
        .succeeded();
    scalar = run(classifier, Program.JAVA, "off", 1, 7);
    assertThat(scalar.version).contains("scalar");
    assertThat(scalar.predictions).hasLineCount(102);
  }

  private static Results run(
      String classifier, Path java, String vector, int threads, int seed, String... javaOptions)
      throws Exception {
    String model = Files.createTempFile(folder, "model", ".pf").toString();
    String[][] commands = {
      {
        "train",
        "train",
        "-o",
        model,
        "--classifier=" + classifier,
        "--trees=12",
        "--seed=" + seed,
        "--threads=" + threads
      },
      {"predict", model, "test", "--probabilities", "--threads=" + threads},
      {"--version"}
    };
    String[] printed = new String[commands.length];
    for (int i = 0; i < commands.length; i++) {
      Program pf = Program.in(folder, java).and((Object[]) javaOptions).and("-jar", Packaged.JAR);
      printed[i] = pf.and((Object[]) commands[i]).with("PF_VECTOR", vector).run().succeeded().out();
    }
    return new Results(Path.of(model), printed[1], printed[2]);
  }

  private static void assertSameOnVectorPath(Results results) {
    assertThat(results.version).contains("vector").doesNotContain("scalar");
    assertThat(results.model).hasSameBinaryContentAs(scalar.model);
    assertThat(results.predictions).isEqualTo(scalar.predictions);
  }

  @Test
  void onTheVectorPathWithOneThread() throws Exception {
    assertSameOnVectorPath(run(classifier, Program.JAVA, "always", 1, 7));
  }

  @Test
  void onTheVectorPathWithTwoThreadsInAnotherLocale() throws Exception {
    assertSameOnVectorPath(
        run(classifier, Program.JAVA, "always", 2, 7, "-Duser.language=tr", "-Duser.country=TR"));
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void withAvx2() throws Exception {
    assertSameOnVectorPath(run(classifier, Program.JAVA, "always", 2, 7, "-XX:UseAVX=2"));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "OTHER_JAVA_HOME", matches = ".+")
  void onAnotherJdk() throws Exception {
    assertSameOnVectorPath(
        run(classifier, Path.of(System.getenv("OTHER_JAVA_HOME"), "bin", "java"), "always", 2, 7));
  }

  @Test
  void butAnotherSeedGivesOthers() throws Exception {
    assertThat(run(classifier, Program.JAVA, "off", 1, 8).predictions)
        .isNotEqualTo(scalar.predictions);
  }
}
