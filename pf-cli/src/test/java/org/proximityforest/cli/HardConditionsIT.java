package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.testing.Program;
import org.proximityforest.testing.Program.Outcome;

/** A small heap, a full disk, a signal, a closed pipe: what only a real process can meet. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
@Timeout(120)
class HardConditionsIT {
  private static final String SMALL_HEAP = "-Xmx32m";
  private static final int LARGE_COUNT = 150_000;

  @TempDir static Path inputs;
  private static Path small;
  private static Path large;
  private static Path model;

  @TempDir Path folder;
  private Path old;

  @BeforeAll
  static void prepareInputs() throws IOException {
    small = inputs.resolve("small.tsv");
    large = inputs.resolve("large.tsv");
    model = inputs.resolve("model.pf");
    pf("generate", "cbf", "--count=30", "--length=46", "-o", small).succeeded();
    pf("generate", "cbf", "--count=" + LARGE_COUNT, "--length=46", "-o", large).succeeded();
    pf("train", small, "--trees=1", "--measures=lcss", "-o", model).succeeded();
    assertThat(Files.size(large)).isGreaterThan(48 << 20);
  }

  @BeforeEach
  void writeOldFile() throws IOException {
    old = Files.writeString(folder.resolve("old"), "precious");
  }

  private long filesInFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }

  private void assertOnlyTheOldFileIsLeft() throws IOException {
    assertThat(old).hasContent("precious");
    assertThat(filesInFolder()).isOne();
  }

  private Program shell(String script) {
    return Program.in(
        folder, "sh", "-c", script, "sh", Program.JAVA, "-XX:-UsePerfData", "-jar", Packaged.JAR);
  }

  @Test
  void predictStreamsAFileLargerThanTheHeap() throws Exception {
    String csv =
        Packaged.jar(folder, SMALL_HEAP).and("predict", model, large).run().succeeded().out();
    assertThat(csv).hasLineCount(LARGE_COUNT + 1).contains("\n" + (LARGE_COUNT - 1) + ",");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void runsOfWindowsAreWrittenAsTheyEnd(boolean severalRecordings) throws Exception {
    Path windows = folder.resolve("windows.pf");
    String header = severalRecordings ? "id,x" : "x";
    String id = severalRecordings ? "a," : "";
    Path day =
        Files.writeString(
            folder.resolve("day.csv"),
            header + ",label\n" + (id + "0.5,low\n").repeat(2) + (id + "9.5,high\n").repeat(2));
    pf("train", day, "-o", windows, "--window-size=2", "--layout=long", "--classifier=nn-ed")
        .succeeded();
    String flicker = (id + "0.5\n").repeat(2) + (id + "9.5\n").repeat(2);
    Files.writeString(day, header + "\n" + flicker + flicker.replace('a', 'b').repeat(200_000));
    assertThat(
            Packaged.jar(folder, SMALL_HEAP)
                .and("predict", windows, day, "--segments")
                .run()
                .succeeded()
                .out())
        .hasLineCount(400_003);
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    Outcome outcome = Packaged.jar(folder, SMALL_HEAP).and("train", large, "-o", old).run();
    assertThat(outcome.err()).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
    assertThat(outcome.status()).isOne();
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void shardsTrainOnAFileLargerThanTheHeapAndLeaveNothingBehind() throws Exception {
    Packaged.jar(folder, "-Xmx48m")
        .with("TMPDIR", folder)
        .and("train", large, "-o", old, "--shard-size=10000", "--trees=15", "--measures=sqed")
        .run()
        .succeeded();
    assertThat(pf("inspect", old).out()).contains("150,000 series");
    assertThat(filesInFolder()).isOne();
  }

  @Test
  void aDiskThatShardsFillIsNamed() throws Exception {
    Outcome outcome =
        shell("ulimit -f 400; exec \"$@\"")
            .with("TMPDIR", folder)
            .and("train", large, "-o", old, "--shard-size=10000")
            .run();
    assertThat(outcome.err())
        .contains(folder.toString(), "temporary file", "TMPDIR")
        .hasLineCount(1);
    assertThat(outcome.status()).isOne();
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void aModelThatWillNotFitIsRefusedAfterItsFirstTrees() throws Exception {
    Outcome outcome =
        Packaged.jar(folder, "-Xmx48m")
            .and("train", large, "-o", old, "--shard-size=100", "--trees=30000", "--measures=sqed")
            .run();
    assertThat(outcome.err()).contains("the model will not fit", "--trees");
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void aWriteThatFailsMidwayLeavesTheOldFile() throws Exception {
    // A limit on file size fails a write just as a full disk does.
    Outcome outcome = shell("ulimit -f 4; exec \"$@\"").and("train", small, "-o", old).run();
    assertThat(outcome.err().lines().filter(line -> !line.startsWith("pf: note:")))
        .singleElement()
        .asString()
        .contains(old.toString());
    assertThat(outcome.status()).isOne();
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void aSignalDuringAWriteLeavesTheOldFile() throws Exception {
    Process process = Packaged.jar(folder).and("predict", model, "-", "-o", old).start();
    try {
      // Standard input stays open, so the command is left waiting with its output half written.
      process.getOutputStream().write(Files.readAllBytes(large), 0, 4 << 20);
      process.getOutputStream().flush();
      assertThat(filesInFolder()).isEqualTo(2);
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void aCalibratedStreamIsAnsweredBeforeItEnds() throws Exception {
    Path windows = folder.resolve("windows.pf");
    Path day =
        Files.writeString(folder.resolve("day.csv"), "x,label\n0,low\n1,low\n8,high\n9,high\n");
    pf("train", day, "-o", windows, "--window-size=2", "--normalize=recording").succeeded();
    Path earlier =
        Files.writeString(folder.resolve("earlier.csv"), "x\n" + "100\n110\n180\n190\n".repeat(2));
    Process process =
        Packaged.jar(folder).and("predict", windows, "-", "--calibration", earlier).start();
    try {
      process.getOutputStream().write("x\n180\n190\n100\n110\n".getBytes(UTF_8));
      process.getOutputStream().flush();
      assertThat(process.inputReader(UTF_8).lines().skip(1).limit(2).toList())
          .containsExactly("0,high,0,2", "1,low,2,4");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void eachWindowIsAnsweredBeforeTheNextArrives() throws Exception {
    Path windows = folder.resolve("windows.pf");
    pf(
            "train",
            Files.writeString(folder.resolve("day.csv"), "x,label\n0,low\n1,low\n8,high\n9,high\n"),
            "-o",
            windows,
            "--window-size=2",
            "--trees=3")
        .succeeded();
    Process process = Packaged.jar(folder).and("predict", windows, "-").start();
    try (BufferedReader answers = process.inputReader(UTF_8);
        Writer rows = process.outputWriter(UTF_8)) {
      rows.append("x\n0.5\n1.5\n8.5\n").flush();
      assertThat(answers.readLine()).isEqualTo("index,predicted,start,end");
      assertThat(answers.readLine()).isEqualTo("0,low,0,2");
      rows.append("9.5\n").flush();
      assertThat(answers.readLine()).isEqualTo("1,high,2,4");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() throws Exception {
    Process process = Packaged.jar(folder).and("generate", "cbf", "--count=1000000000").start();
    try {
      assertThat(process.getInputStream().read()).isPositive();
      process.getInputStream().close();
      assertThat(process.waitFor()).isEqualTo(141);
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void anOutputNeverOverwritesTheFileOnStandardInput() throws Exception {
    Outcome outcome = shell("exec \"$@\" <old").and("train", "-", "-o", old).run();
    assertThat(outcome.err()).contains("would overwrite");
    assertOnlyTheOldFileIsLeft();
  }

  @Test
  void aPipeCanBeTheOutputFile() throws Exception {
    String script = "mkfifo pipe; cat pipe & \"$@\"; wait; test -p pipe";
    Outcome outcome = shell(script).and("generate", "cbf", "--count=5", "-o", "pipe").run();
    assertThat(outcome.succeeded().out()).hasLineCount(5);
  }
}
