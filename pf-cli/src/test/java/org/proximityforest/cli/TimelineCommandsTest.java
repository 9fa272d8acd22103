package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineCommandsTest extends WithFiles {
  /** Returns a recording with two steps at each level. Its seventh level starts another id. */
  private Path recording(String name, String labels, int... levels) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,time,x,label"));
    for (int t = 0; t < 2 * levels.length; t++) {
      lines.add(
          (t < 12 ? "p" : "q")
              + ","
              + t
              + ","
              + levels[t / 2]
              + ".5,"
              + (labels.charAt(t / 2) == 'l' ? "low" : "<high>"));
    }
    return file(name, lines.toArray(String[]::new));
  }

  private Path model() throws IOException {
    Path model = folder.resolve("m.pf");
    pf(
            "train",
            recording("train.csv", "lh", 0, 9),
            "--window-size=2",
            "--classifier=nn-ed",
            "-o",
            model)
        .succeeded();
    return model;
  }

  @Test
  void smoothingRemovesAFlickerAndSegmentsSumUpTheRest() throws IOException {
    Path day = recording("day.csv", "llllhhll", 0, 0, 9, 0, 0, 9, 9, 9);
    assertThat(pf("predict", model(), day, "--segments").succeeded().out()).hasLineCount(6);
    assertThat(
            pf("predict", model(), day, "--smooth=3")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.substring(0, 4)))
        .containsExactly("0,lo", "1,lo", "2,lo", "3,lo", "4,lo", "5,<h", "6,<h", "7,<h");
    assertThat(pf("predict", model(), day, "--smooth=3", "--segments").out().lines())
        .containsExactly(
            "index,predicted,start,end,startTime,endTime,id,windows,probability",
            "0,low,0,10,0,9,p,5,0.7333333333333332",
            "1,<high>,10,12,10,11,p,1,0.5",
            "2,<high>,0,4,12,15,q,2,1");
  }

  @Test
  void smoothingATestDoesNotStopWhereTheTrueLabelChanges() throws IOException {
    Path day = recording("day.csv", "llhll", 0, 0, 9, 0, 0);
    assertThat(pf("test", model(), day, "--json").json().get("correct").getAsInt()).isEqualTo(5);
    assertThat(pf("test", model(), day, "--json", "--smooth=3").json().get("correct").getAsInt())
        .isEqualTo(4);
  }

  @Test
  void thePageDrawsTheTimeline() throws IOException {
    Path page = folder.resolve("day.html");
    assertThat(
            pf("predict", model(), recording("day.csv", "ll", 0, 9), "--html", page)
                .succeeded()
                .out())
        .hasLineCount(3);
    assertThat(Files.readString(page))
        .contains("its 2 windows", "&lt;high&gt; over time", "low over time")
        .doesNotContain("<high>");
  }

  @Test
  void whatAModelCannotDoIsRefused() throws IOException {
    Path data = lowAndHigh();
    for (String option :
        List.of("--smooth=3", "--segments", "--html=" + folder.resolve("x.html"))) {
      assertThat(pf("predict", model(data), data, option).err()).contains("needs the windows");
    }
    assertThat(pf("predict", model(data), data, "--familiarity").err())
        .contains("needs pf-hybrid2");
    assertThat(pf("evaluate", data, "--folds=2", "--unknown-below=0.05").err())
        .contains("needs pf-hybrid2");
    assertThat(pf("predict", model(), data, "--calibration", data).err())
        .contains("needs a model that was trained with --normalize recording");
    assertThat(pf("predict", model(), data, "--html=-").err()).contains("would both go to");
  }

  @Test
  void unfamiliarSeriesGetNoLabelAndAreCounted() throws IOException {
    Path train = folder.resolve("train.tsv");
    Path test = folder.resolve("test.tsv");
    Path model = folder.resolve("hybrid.pf");
    pf("generate", "cbf", "--count=30", "--length=32", "-o", train).succeeded();
    pf("train", train, "--classifier=pf-hybrid2", "--trees=5", "-o", model).succeeded();
    Files.writeString(
        test, Files.readString(train) + ("odd" + "\t1e6".repeat(32) + "\n").repeat(15));
    Run predicted = pf("predict", model, test, "--familiarity", "--unknown-below=0.05").succeeded();
    assertThat(predicted.out().lines()).startsWith("index,predicted,familiarity").endsWith("44,,0");
    assertThat(predicted.err()).contains("15 of 45 series have a familiarity below 0.05");
    assertThat(
            pf("test", model, test, "--unknown-below=0.05", "--importance")
                .succeeded()
                .out()
                .replaceAll(" +", " "))
        .contains(
            "Answered 0.6667 (30 of 45)",
            "Accuracy on those 1.0000",
            "Unseen labels caught 1.0000 (15 of 15)",
            "hide each other",
            "channel 0 0.");
    assertThat(pf("explain", model, test, "--index=44").out()).contains("Its familiarity is 0.00");
    assertThat(pf("predict", model, train, "--familiarity").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"predict", "test", "explain"})
  void doubtsAboutNewDataArePassedOn(String command) throws IOException {
    Path model = folder.resolve("m.pf");
    Path train = file("train.csv", "x,y,label", "0,1,a", "1,0,a", "8,9,b", "9,8,b");
    pf("train", train, "--window-size=2", "--normalize=recording", "-o", model).succeeded();
    assertThat(pf(command, model, file("new.csv", "x,y,label", "8,,b", "9,,b")).succeeded().err())
        .contains("new.csv: series 0 has no value in channel 'y'", "only 2 steps", "--calibration");
  }
}
