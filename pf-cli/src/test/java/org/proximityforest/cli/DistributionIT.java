package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.Program.Outcome;

/** The distribution archive, unpacked elsewhere and run through a link. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class DistributionIT {
  private static final String NAME = "pf-" + System.getProperty("project.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void install() throws Exception {
    home = unpack("tools");
    Files.createSymbolicLink(folder.resolve("pf"), folder.relativize(home.resolve("bin/pf")));
  }

  private static Path unpack(String name) throws Exception {
    Path place = Files.createDirectory(folder.resolve(name));
    Program.in(place, "tar", "xzf", Packaged.TARGET.resolve(NAME + ".tar.gz")).run().succeeded();
    return place.resolve(NAME);
  }

  private static Program pf(Object... args) {
    return Program.in(folder, folder.resolve("pf"))
        .and(args)
        .with("XDG_CACHE_HOME", folder.resolve("my cache"));
  }

  @Test
  void runsTheMainJobWithOnlyItsOwnNoteOnStandardError() throws Exception {
    pf("generate", "cbf", "--count=30", "-o", "a b*.tsv").run().succeeded();
    Outcome outcome = pf("evaluate", "a b*.tsv", "--folds=2", "--trees=3", "--json").run();
    assertThat(outcome.succeeded().out()).startsWith("{").contains("\"testSeries\":30,");
    assertThat(outcome.err()).hasLineCount(1).startsWith("pf: note: a b*.tsv: read as 30 series");
  }

  @Test
  void reachesTheVectorPathAndLoadsClassesFromTheArchive() throws Exception {
    Outcome outcome = pf("--version").with("JAVA_OPTS", "-Xlog:class+load").run();
    assertThat(outcome.succeeded().out().lines())
        .anyMatch(line -> line.endsWith("cli.Main source: shared objects file"))
        .anyMatch(line -> line.startsWith("Distances: vector"));
  }

  @Test
  void javaOptsOverrideTheCollectorAndAnUnfitArchiveIsPassedOver() throws Exception {
    String options = "-XX:+UseG1GC -XX:ObjectAlignmentInBytes=16 -Xlog:gc";
    Outcome outcome = pf("--version").with("JAVA_OPTS", options).run().succeeded();
    assertThat(outcome.out()).contains("Using G1");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void runsFromAPathWithASpaceAndWithoutAPlaceForItsCache() throws Exception {
    Program pf = Program.in(folder, unpack("my tools").resolve("bin/pf"), "--version");
    assertThat(pf.with("XDG_CACHE_HOME", home.resolve("LICENSE")).run().succeeded().err())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersShareOfMemoryWins(String variable) throws Exception {
    Outcome outcome =
        pf("--version")
            .with(variable, "-XX:MaxRAMPercentage=11 -XX:+PrintFlagsFinal")
            .run()
            .succeeded();
    assertThat(outcome.out() + outcome.err()).containsPattern("MaxRAMPercentage += 11[.,]0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG", "LC_TIME"})
  void opensAnyNameUnderALocaleThatIsNotInstalled(String variable) throws Exception {
    // The shell makes the name, so that the locale of this test does not matter.
    String script =
        "unset LC_ALL LC_CTYPE; f=$(printf 'm\\\\303\\\\274ller'); mkdir -p $f; ./pf generate cbf -o $f/$f.tsv && ./pf inspect $f/$f.tsv";
    Program shell =
        Program.in(folder, "sh", "-c", script).with("XDG_CACHE_HOME", folder.resolve("my cache"));
    assertThat(shell.with("LANG", "C.UTF-8").with(variable, "xx_XX.UTF-8").run().succeeded().out())
        .contains("300");
  }

  @ParameterizedTest
  @ValueSource(strings = {">", ">>"})
  void standardOutputByNameIsAddedTo(String redirection) throws Exception {
    String script =
        "rm -f log; { echo before; ./pf generate cbf --count 3 -o /dev/stdout; echo after; } "
            + redirection
            + " log; cat log";
    String log =
        Program.in(folder, "sh", "-c", script)
            .with("XDG_CACHE_HOME", folder.resolve("my cache"))
            .run()
            .succeeded()
            .out();
    assertThat(log).hasLineCount(5).startsWith("before\n").endsWith("\nafter\n");
  }

  @Test
  void aKilledComparisonLeavesItsFolderFree() throws Exception {
    Files.createDirectories(folder.resolve("archive"));
    pf("generate", "cbf", "--count=30", "-o", "archive/A_TRAIN.tsv").run().succeeded();
    Files.copy(folder.resolve("archive/A_TRAIN.tsv"), folder.resolve("archive/A_TEST.tsv"));
    Program second = pf("compare", "archive", "--classifiers=nn-ed,nn-dtw-full", "-o", "results");
    Process first =
        pf("compare", "archive", "--trees=10000", "--resamples=99", "-o", "results")
            .startLogging(folder.resolve("first.log"));
    try {
      while (first.isAlive() && !Files.exists(folder.resolve("results/study.tsv"))) {
        Thread.sleep(20);
      }
      assertThat(second.run().err()).contains("another comparison is running in results");
    } finally {
      first.destroyForcibly().waitFor();
    }
    second.run().succeeded();
    assertThat(folder.resolve("results/study.tsv")).content().contains("pf+", "nn-ed");
  }

  @Test
  void thousandsOfClassesAreTestedInASmallHeap() throws Exception {
    Files.write(
        folder.resolve("many.tsv"),
        IntStream.range(0, 4000)
            .mapToObj(i -> "c" + i + "\t" + i + ".5\t" + i % 7 + ".25")
            .toList());
    pf(
            "train",
            "many.tsv",
            "--label-column=1",
            "--trees=1",
            "--measures=sqed",
            "--candidates=1",
            "-o",
            "many.pf")
        .run()
        .succeeded();
    assertThat(
            pf("test", "many.pf", "many.tsv", "--label-column=1", "--threads=2")
                .with("JAVA_OPTS", "-Xmx96m")
                .run()
                .succeeded()
                .out())
        .contains("1.0000");
  }

  @Test
  void namesAJavaHomeWithoutJava() throws Exception {
    Outcome outcome = pf("--version").with("JAVA_HOME", folder).run();
    assertThat(outcome.err()).contains(folder + "/bin/java", "JAVA_HOME");
    assertThat(outcome.status()).isOne();
  }

  @Test
  void completesOptionsInBash() throws Exception {
    String script =
        "source completion/pf.bash; COMP_LINE='pf evaluate --fol'; COMP_WORDS=($COMP_LINE);"
            + " COMP_CWORD=2; _complete_pf; echo ${COMPREPLY[@]}";
    assertThat(Program.in(home, "bash", "-c", script).run().out()).isEqualTo("--folds\n");
  }

  @Test
  void theZipHasWhatWindowsNeeds() throws Exception {
    try (ZipFile zip = new ZipFile(Packaged.TARGET.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(NAME + "/bin/pf.cmd", NAME + "/conf/jvm.options", NAME + "/lib/pf.jar");
    }
  }
}
