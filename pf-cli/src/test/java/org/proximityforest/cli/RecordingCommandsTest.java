package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordingCommandsTest extends WithFiles {
  private static String rows(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> i + ".5," + (i / 4 % 2 == 0 ? "0,9,low" : "9,0,high"))
        .collect(Collectors.joining("\n"));
  }

  private Path windowModel() throws IOException {
    Path model = folder.resolve("model.pf");
    pf(
            "train",
            file("day.csv", "time,x,y,label", rows(24)),
            "-o",
            model,
            "--window-size=4",
            "--trees=5")
        .succeeded();
    return model;
  }

  @Test
  void anUncutRecordingGetsATimeline() throws IOException {
    Path swapped = file("new.csv", "time,y,x,label", rows(9));
    assertThat(pf("predict", windowModel(), swapped).succeeded().out())
        .isEqualTo(
            "index,predicted,start,end,startTime,endTime\n0,high,0,4,0.5,3.5\n1,low,4,8,4.5,7.5\n");
    assertThat(pf("predict", windowModel(), swapped, "--window-step=1").succeeded().out())
        .hasLineCount(7);
    assertThat(pf("explain", windowModel(), swapped, "--index=1").out())
        .startsWith("Series 1 of new.csv, the window from step 4:");
    assertThat(pf("inspect", windowModel()).out())
        .contains("x, y", "4 steps, one starting every 4");
    pf("test", windowModel(), file("other.csv", "time,x,z,label", rows(9)))
        .failed(1, "other.csv lacks the channel 'y'", "--ignore-columns");
  }

  @Test
  void idsComeAfterTheOtherColumnsAndStayText() throws IOException {
    Path named = file("named.csv", "id,t0,t1,t2,t3", "=cmd,0,1,0,1", "\"b,c\",8,9,8,9");
    assertThat(
            pf("predict", model(lowAndHigh()), named, "--ids", "--probabilities").succeeded().out())
        .isEqualTo("index,predicted,high,low,id\n0,low,0,1,'=cmd\n1,high,1,0,\"b,c\"\n");
  }

  @Test
  void evaluateSaysHowItReadAndHowItSplit() throws IOException {
    Run guessed =
        pf(
            "evaluate",
            lowAndHigh(),
            "--folds=2",
            "--trees=2",
            "--json",
            "--groups",
            file("groups.txt", "p", "q", "p", "q"));
    assertThat(guessed.err())
        .hasLineCount(2)
        .contains(
            "read as 4 series of 4 steps, with 2 classes ('high', 'low') from column 1, since it holds text",
            "2 groups from a file");
    assertThat(guessed.json().get("split").getAsString()).isEqualTo("groups");
    assertThat(pf("evaluate", lowAndHigh(), "--folds=2", "--trees=2", "--label-column=1").err())
        .hasLineCount(1)
        .endsWith("from column 1\n");
    assertThat(
            pf(
                    "evaluate",
                    file("day.csv", "time,x,y,label", rows(24)),
                    "--folds=2",
                    "--trees=2",
                    "--window-size=4")
                .out())
        .contains("contiguous stretches");
  }

  @Test
  void eachFileHasItsOwnLabelsWhichNoOutputOverwrites() throws IOException {
    Path values = file("values.csv", "0,1,0", "8,9,8");
    Path labels = file("labels.txt", "low", "high");
    pf("evaluate", values, values, "--labels", labels).failed(2, "--test-labels");
    assertThat(
            pf(
                    "evaluate",
                    values,
                    values,
                    "--labels",
                    labels,
                    "--test-labels",
                    file("other.txt", "high", "low"),
                    "--json")
                .json()
                .get("accuracy")
                .getAsDouble())
        .isZero();
    pf("train", values, "--labels", labels, "-o", labels).failed(2, "would overwrite");
    pf("inspect", values, "--window-step=2").failed(2, "needs --window-size");
    pf("inspect", values, "--window-size=0").failed(2, "--window-size must be from 1");
  }
}
