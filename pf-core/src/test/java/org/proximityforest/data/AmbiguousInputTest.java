package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that have a likely wrong reading: each is read rightly, refused or remarked on. */
class AmbiguousInputTest {
  private static final ReadOptions COLUMNS = DEFAULTS.layout(ReadOptions.Layout.COLUMNS);
  private static final String ONE_TWO = "id,label\n1,one\n2,two\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private ReadOptions labelled(String labels) throws IOException {
    return DEFAULTS.labels(file("labels.csv", labels));
  }

  @Test
  void idsNeverFallBackToRowsThatAnIndexContradicts() throws IOException {
    ReadOptions options = labelled(ONE_TWO);
    String shuffled = ",t1,t2\n2,0.2,0.5\n1,0.1,0.5\n";
    assertThat(refusal(() -> read(shuffled, options))).contains("`idColumn`");
    assertThat(read(shuffled, options.idColumn("1")).series())
        .isEqualTo("two=0.2 0.5; one=0.1 0.5");
  }

  @Test
  void filesGoByAColumnOfTheirNamesBeforeOneOfIds() throws IOException {
    file("set/r_1.csv", "x\n1\n1.5\n");
    file("set/r_2.csv", "x\n2\n2.5\n");
    assertThat(
            show(
                Datasets.read(
                    folder.resolve("set"),
                    labelled("id,filename,label\n1,r_2.csv,two\n2,r_1.csv,one\n"))))
        .isEqualTo("one=1 1.5; two=2 2.5");
  }

  @Test
  void anIdThatFitsAFileAndASeriesInsideIsRefused() throws IOException {
    file("set/1.csv", "subject,x\n2,1\n2,1.5\n");
    file("set/2.csv", "subject,x\n1,2\n1,2.5\n");
    assertThatThrownBy(() -> Datasets.read(folder.resolve("set"), labelled(ONE_TWO)))
        .hasMessageContaining("fit both");
  }

  @Test
  void idsThatDifferByATrailingZeroAreTwo() throws IOException {
    assertThat(
            read("id,t1,t2\n1.10,0.2,0.5\n1.1,0.1,0.5\n", labelled("id,label\n1.1,a\n1.10,b\n"))
                .series())
        .isEqualTo("b=0.2 0.5; a=0.1 0.5");
  }

  @Test
  void aMissingLabelInAListIsNoClass() throws IOException {
    ReadOptions options = labelled("a\nNaN\nb\n");
    assertThat(refusal(() -> read("0.1,0.2\n0.3,0.4\n0.5,0.6\n", options)))
        .contains("has no label");
  }

  @Test
  void aListForFilesThatProgramsSortOtherwiseGetsANote() throws IOException {
    file("set/2.csv", "x\n1\n1.5\n");
    file("set/10.csv", "x\n2\n2.5\n");
    List<String> notices = new ArrayList<>();
    Datasets.read(folder.resolve("set"), labelled("a\nb\n").onNotice(notices::add));
    assertThat(notices).anyMatch(note -> note.contains("2.csv before 10.csv"));
  }

  @Test
  void aZipKeepsFilesThatAreOnlyNamedLikeTheLabels() throws IOException {
    byte[] zip =
        Packing.zip(
            Map.of(
                "ann/labels.csv",
                "x\n1\n1.5\n".getBytes(UTF_8),
                "bob/labels.csv",
                "x\n2\n2.5\n".getBytes(UTF_8),
                "labels.csv",
                "a\nb\n".getBytes(UTF_8)));
    assertThat(read(zip, labelled("a\nb\n")).series()).isEqualTo("a=1 1.5; b=2 2.5");
  }

  @Test
  void seriesInColumnsFollowTheirTimesAndTakeARowOfLabels() {
    assertThat(read("date,p,q\n2024-01-02,2,4\n2024-01-01,1,3\nlabel,0,1\n", COLUMNS).series())
        .isEqualTo("0=1 2; 1=3 4");
  }

  @Test
  void aTemperatureIsNotTakenForTheTime() {
    assertThat(refusal("id,T,rh,label\na,21.5,1,x\na,19.2,2,x\nb,20.1,3,y\nb,18.0,4,y\n"))
        .contains("may not be the time");
  }

  @Test
  void groupsAreSpelledAsLabelsAre() throws IOException {
    List<String> notices = new ArrayList<>();
    ReadOptions options =
        DEFAULTS
            .groups(file("groups.csv", "subject,group\ns0,1\ns1,1.0\ns2,ann\ns3,Ann\n"))
            .onNotice(notices::add);
    Dataset data =
        Datasets.read(
            file(
                "data.csv",
                "id,label,t1,t2\n" + lines(4, i -> "s" + i + "," + i % 2 + ",0.5,0.25")),
            options);
    assertThat(data.origin(1).group()).isEqualTo(data.origin(0).group()).isEqualTo("1");
    assertThat(notices).anyMatch(note -> note.contains("'ann' and 'Ann'"));
  }

  @Test
  void innerListsThatMayBeStepsAreAskedAbout() {
    String text = "label,values\na,\"[[1, 4], [2, 5], [3, 6]]\"\nb,\"[[1, 4], [2, 5], [3, 7]]\"\n";
    assertThat(refusal(text)).contains("`layout=long`");
    assertThat(read(text, DEFAULTS.layout(ReadOptions.Layout.LONG)).series())
        .isEqualTo("a=1 2 3|4 5 6; b=1 2 3|4 5 7");
  }

  @Test
  void aJumpInTimeInsideAWindowGetsANote() {
    String text =
        "time,x,label\n"
            + lines(12, i -> (i < 3 ? i : 90_000 + i) + "," + i + ".5," + (i < 6 ? "a" : "b"));
    assertThat(read(text, DEFAULTS.windows(new Windowing(6, 6))).notices())
        .anyMatch(note -> note.contains("line 5: the time jumps"));
  }

  @Test
  void theSpacesOfADateAreNoDelimiters() {
    String text =
        "time,x,label\n"
            + lines(4, i -> "2 Jan 2024 10:00:0" + i + "," + i + ".5," + (i < 2 ? "a" : "b"));
    assertThat(read(text, DEFAULTS.windows(new Windowing(2, 2))).series())
        .isEqualTo("a=0.5 1.5; b=2.5 3.5");
  }

  @Test
  void neitherGroupsNorSplitsBecomeClasses() throws IOException {
    byte[] arrays =
        Packing.zip(
            Map.of(
                "X.npy",
                Packing.counting(false, "2, 3", 6),
                "groups.npy",
                Packing.counting(false, "2,", 2)));
    assertThat(refusal(() -> read(arrays, DEFAULTS))).contains("which array holds the labels");
    file("set/Training/a/1.csv", "x\n1\n1.5\n");
    file("set/Testing/b/1.csv", "x\n2\n2.5\n");
    assertThatThrownBy(() -> Datasets.read(folder.resolve("set")))
        .hasMessageContaining("for training and testing");
  }
}
