package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.Program.Outcome;
import org.proximityforest.testing.SharedData;

/** When {@code ./pf} builds, tried on a mock source tree with a mock Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class SourceLauncherIT {
  @TempDir Path folder;
  private Path tree;

  @BeforeEach
  void mockSourceTree() throws IOException {
    tree = folder.resolve("source tree");
    write("pf", Files.readString(SharedData.projectRoot().resolve("pf")));
    write("pom.xml", "");
    for (String module : List.of("pf-distances", "pf-core", "pf-cli")) {
      write(module + "/pom.xml", "");
      write(module + "/src/main/A.java", "");
      write(module + "/src/test/ATest.java", "");
    }
    write("pf-cli/src/dist/bin/pf", "#!/bin/sh\necho \"$(cat \"$PF_JAR\") ran $1 in $PWD\"");
    write("tools/mvn", "#!/bin/sh\necho chatter; echo jar > pf-cli/target/pf.jar");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("source tree/pf"));
  }

  private void write(String name, String content) throws IOException {
    Path file = tree.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, content).toFile().setExecutable(true)).isTrue();
  }

  private Outcome launch() throws Exception {
    return Program.in(folder, "./link", "a b")
        .with("PATH", tree.resolve("tools") + ":" + System.getenv("PATH"))
        .run();
  }

  private boolean builds() throws Exception {
    Outcome outcome = launch().succeeded();
    assertThat(outcome.out()).isEqualTo("jar ran a b in " + folder.toRealPath() + "\n");
    // File times are coarse, and the next edit must be later than this build.
    Thread.sleep(50);
    return outcome.err().contains("building");
  }

  @Test
  void buildsOnlyWhatIsMissingOrStale() throws Exception {
    assertThat(builds()).as("missing").isTrue();
    assertThat(builds()).as("fresh").isFalse();
    write("pf-core/src/test/ATest.java", "edited");
    assertThat(builds()).as("test edited").isFalse();
    write("pf-core/src/main/A.java", "edited");
    assertThat(builds()).as("source edited").isTrue();
    Files.delete(tree.resolve("pf-distances/src/main/A.java"));
    assertThat(builds()).as("source deleted").isTrue();
    write("pom.xml", "edited");
    assertThat(builds()).as("pom edited").isTrue();
  }

  @Test
  void usesAJarThatMavenAlreadyBuilt() throws Exception {
    write("pf-cli/target/pf.jar", "jar");
    assertThat(builds()).isFalse();
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    assertThat(builds()).isTrue();
    write("pf-core/src/main/A.java", "broken");
    write("tools/mvn", "#!/bin/sh\necho does not compile; exit 1");
    Outcome outcome = launch();
    assertThat(outcome.err()).contains("does not compile", "the build failed");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isOne();
  }
}
