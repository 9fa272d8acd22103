package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.internal.settings.SettingMentions;

class StudyCommandsTest extends WithFiles {
  private Path study() throws IOException {
    Files.createDirectory(folder.resolve("study"));
    for (String person : List.of("ann", "bo", "cy")) {
      file("study/" + person + "_low.csv", "x", "0.5", "1", "0", "1");
      file(
          "study/" + person + "_high.csv",
          "x",
          "8.5",
          "9",
          person.equals("cy") ? "0" : "8",
          person.equals("cy") ? "1" : "9");
    }
    return folder.resolve("study");
  }

  @Test
  void evaluateGivesTheAccuracyOfEachGroup() throws IOException {
    Object[] call = {
      "evaluate",
      study(),
      "--files={group}_{label}.csv",
      "--window-size=2",
      "--folds=3",
      "--classifier=nn-ed"
    };
    assertThat(pf(call).succeeded().out().replaceAll(" +", " "))
        .contains("Group Series Accuracy", "ann 4 1.0000", "cy 4 0.7500");
    assertThat(
            pf(ObjectArrays.concat(call, "--json"))
                .json()
                .getAsJsonArray("groups")
                .get(2)
                .toString())
        .isEqualTo("{\"group\":\"cy\",\"series\":4,\"correct\":3,\"accuracy\":0.75}");
  }

  @Test
  void aProposedPatternIsQuotedForTheShell() throws IOException {
    assertThat(pf("evaluate", study(), "--folds=2").err()).contains("--files '");
    assertThat(SettingMentions.asFlags("`files=it's $1/*`")).isEqualTo("--files 'it'\\''s $1/*'");
  }

  @Test
  void predictingNeedsNoOptionsAndRepeatsNoNotes() throws IOException {
    Path data = file("log.csv", "7,0,1,0,1,5", "7,1,0,,0,5", "8,8,9,8,9,6");
    Path model = folder.resolve("m.pf");
    assertThat(
            pf(
                    "train",
                    data,
                    "-o",
                    model,
                    "--value-columns=2-5",
                    "--label-column=6",
                    "--interleaved=2")
                .succeeded()
                .err())
        .contains("3 series of 2 steps in 2 channels", "left out: column 1", "1 missing value");
    assertThat(pf("predict", model, data).succeeded().err()).isEmpty();
    assertThat(pf("test", model, data, "--json").json().get("correct").getAsInt()).isEqualTo(3);
  }

  @Test
  void testingOnTheTrainingSeriesGetsAWarning() throws IOException {
    assertThat(pf("evaluate", lowAndHigh(), lowAndHigh(), "--trees=2").succeeded().err())
        .contains("the test series are the training series");
  }

  @Test
  void helpListsTheCommonReadingOptionsFirst() {
    assertThat(pf("help", "reading").out())
        .containsSubsequence(
            "--window-size",
            "--files",
            "Columns and arrays",
            "--id-column",
            "How text is written",
            "--encoding");
  }
}
