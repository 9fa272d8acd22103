package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.proximityforest.cli.invocation.CustomDistances;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.Program.Outcome;

/** Builds a user's jar against the packaged one, and gives it to the command. */
class CustomDistanceIT extends WithFiles {
  private static final String SOURCE =
      """
      public class Starts implements org.proximityforest.distances.CustomDistance {
        public String name() {
          return "starts";
        }

        public double between(double[] x, double[] y, double draw) {
          return x[0] < 0 ? Double.NaN : Math.abs(x[0] - y[0]) * (1 + draw);
        }
      }
      """;

  private Path classes;
  private Path jar;

  @BeforeEach
  void buildTheJar() throws IOException {
    classes = folder.resolve("classes");
    jar = folder.resolve("my distance.jar");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(CustomDistance.class.getName()), "Starts");
    Path source = file("Starts.java", SOURCE);
    tool("javac", "-cp", Packaged.JAR.toString(), "-d", classes.toString(), source.toString());
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private Program pfWith(Object classPath) {
    return Packaged.jar(folder).with(CustomDistances.VARIABLE, classPath);
  }

  private static void assertFails(Program program, String... message) throws Exception {
    Outcome outcome = program.run();
    new Run(outcome.status(), outcome.out(), outcome.err()).failed(1, message);
  }

  @Test
  void aDistanceFromAJarTrainsAndExplains() throws Exception {
    Path data = lowAndHigh();
    pfWith(jar).and("train", data, "-o", "m.pf", "--measures=starts").run().succeeded();

    assertThat(pfWith(jar).and("explain", "m.pf", data, "--index=2", "-o", "-").run().out())
        .contains("starts draw=", "A custom distance has no alignment", "<polyline");
    assertFails(pfWith("").and("test", "m.pf", data), "'starts'", "PF_CLASSPATH");
    assertFails(
        pfWith(jar).and("test", "m.pf", file("negative.csv", "low,-1,0,0,0")),
        "a custom distance failed",
        "NaN");
  }

  @Test
  void aDistanceFromAJarFillsAMatrix() throws Exception {
    Path two = file("two.ts", "@classLabel false", "@data", "0,0:0,0", "1,1:3,2");

    assertThat(pfWith(jar).and("distance", "starts", two, "--draw=0.25").run().succeeded().out())
        .isEqualTo("0,5\n5,0\n");
    assertThat(pfWith(jar).and("distance", "starts", two, "--gamma=1").run().err())
        .contains("--gamma does not apply to starts");
    assertThat(pfWith(jar).and("distance", "starts", two, "--draw=1").run().err())
        .contains("below 1");
    assertFails(
        pfWith(jar).and("distance", "starts", file("negative.csv", "low,-1,0,0,0")),
        "a custom distance failed");
  }

  @Test
  void aFaultyClassPathIsNamed() throws Exception {
    assertFails(pfWith("absent.jar").and("--version"), "PF_CLASSPATH", "absent.jar");
    Files.delete(classes.resolve("Starts.class"));
    assertFails(pfWith(classes).and("--version"), "PF_CLASSPATH", "Starts");
  }
}
