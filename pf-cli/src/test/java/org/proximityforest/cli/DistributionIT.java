package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.Program.Outcome;

/** The distribution archive, unpacked elsewhere and run through a link. */
@DisabledOnOs(OS.WINDOWS)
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
    Outcome outcome = pf("evaluate", "a b*.tsv", "a b*.tsv", "--trees=3", "--json").run();
    assertThat(outcome.succeeded().out()).startsWith("{").contains("\"accuracy\":1.0,");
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
