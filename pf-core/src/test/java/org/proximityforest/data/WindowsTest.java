package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.testing.SharedData;

class WindowsTest {
  private static final ReadOptions THREES = DEFAULTS.windows(new Windowing(3, 2));
  private static final ReadOptions FOR_MODEL =
      THREES.expecting(new Shape(1, 3, 3), List.of("a", "b"));
  private static final String RECORDING =
      "time,x,label\n" + lines(10, i -> i + ".5," + i + "," + (i < 6 ? "a" : "b"));

  private static Dataset dataset(String text, ReadOptions options) throws IOException {
    return Datasets.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", options);
  }

  @Test
  void windowsLieInsideRunsOfOneLabel() throws IOException {
    Reading reading = read(RECORDING, THREES);
    assertThat(reading.series()).isEqualTo("a=0 1 2; a=2 3 4; b=6 7 8");
    assertThat(reading.notices()).singleElement().asString().contains("2 of 10 time steps");
    Origin last = dataset(RECORDING, THREES).origin(2);
    assertThat(List.of(last.start(), last.startTime(), last.endTime()))
        .containsExactly(6L, "6.5", "8.5");
  }

  @Test
  void aModelsWindowsGoStraightThroughTheLabels() {
    assertThat(stream(RECORDING, FOR_MODEL).series()).isEqualTo("a=0 1 2; a=2 3 4; 4 5 6; b=6 7 8");
  }

  @Test
  void noWindowSpansTwoIdsOrAStepBackInTime() {
    String mixed = "id,x,label\n" + lines(8, i -> "pq".charAt(i % 2) + "," + i + ",a");
    assertThat(read(mixed, THREES).series()).isEqualTo("a=0 2 4; a=1 3 5");
    Reading restarted = read("time,x,label\n" + lines(8, i -> i % 4 + "," + i + ",a"), THREES);
    assertThat(restarted.series()).isEqualTo("a=0 1 2; a=4 5 6");
    assertThat(restarted.notices())
        .anyMatch(note -> note.contains("line 6") && note.contains("goes back"));
  }

  @Test
  void aStepMayExceedTheSizeAndWholeSeriesAreCutToo() {
    assertThat(
            read(
                    "@classLabel true\n@data\n0,1,2,3,4,5,6:a\n7,8:b\n9:b",
                    DEFAULTS.windows(new Windowing(2, 3)))
                .series())
        .isEqualTo("a=0 1; a=3 4; b=7 8");
  }

  @Test
  void stretchesWithoutALabelAreLeftOut() {
    Reading reading = read(RECORDING.replace(",a\n", ",\n"), THREES);
    assertThat(reading.series()).isEqualTo("b=6 7 8");
    assertThat(reading.notices()).anyMatch(note -> note.contains("2 windows are left out"));
  }

  @Test
  void tooLargeAWindowIsRefused() {
    assertThat(refusal(() -> read(RECORDING, DEFAULTS.windows(new Windowing(7, 7)))))
        .contains("no whole window of 7", "`windowSize`");
  }

  @Test
  void aStreamIsNotReadPastTheWindowThatIsAskedFor() throws IOException {
    InputStream silence =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("this would wait");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream("time,x\n0,5\n1,6\n2,7\n".getBytes(UTF_8)), silence);
    try (SeriesReader reader = SeriesReader.open(in, "f", FOR_MODEL)) {
      assertThat(reader.next()).isEqualTo(Series.of(5, 6, 7));
    }
  }

  @Test
  void crossValidationKeepsRecordingsAndGroupsTogether() throws IOException {
    String table =
        "id,person,x,label\n"
            + lines(
                60, i -> "r" + i / 10 + ",p" + i / 20 + "," + i + "," + "ab".charAt(i / 10 % 2));
    CrossValidation byRecording = CrossValidation.of(dataset(table, THREES), 3, 0);
    CrossValidation byPerson =
        CrossValidation.of(dataset(table, THREES.groupColumn("person")), 3, 0);
    assertThat(byRecording.method()).isEqualTo(CrossValidation.Method.RECORDINGS);
    assertThat(byPerson.method()).isEqualTo(CrossValidation.Method.GROUPS);
    for (int fold = 0; fold < 3; fold++) {
      assertThat(origins(byRecording.test(fold)).stream().map(Origin::id))
          .hasSize(8)
          .doesNotContainAnyElementsOf(
              origins(byRecording.train(fold)).stream().map(Origin::id).toList());
      assertThat(byRecording.test(fold).classes()).containsExactly("a", "b");
      assertThat(origins(byPerson.test(fold)).stream().map(Origin::group).distinct()).hasSize(1);
    }
    assertThatThrownBy(() -> CrossValidation.of(dataset(table, THREES.groupColumn("person")), 4, 0))
        .hasMessageContaining("number of groups (3)");
  }

  @Test
  void oneRecordingIsSplitIntoStretchesThatShareNoStep() throws IOException {
    Dataset windows =
        dataset("x,label\n" + lines(14, i -> i + ",a"), DEFAULTS.windows(new Windowing(3, 1)));
    CrossValidation validation = CrossValidation.of(windows, 3, 0);
    assertThat(validation.method()).isEqualTo(CrossValidation.Method.STRETCHES);
    assertThat(origins(validation.test(1)))
        .extracting(Origin::start)
        .containsExactly(4L, 5L, 6L, 7L);
    assertThat(origins(validation.train(1)))
        .extracting(Origin::start)
        .containsExactly(0L, 1L, 10L, 11L);
  }

  private static List<Origin> origins(Dataset data) {
    return IntStream.range(0, data.size()).mapToObj(data::origin).toList();
  }

  @Test
  void readsTheChestRecordings() throws IOException {
    Path chest = SharedData.path("recordings/chest");
    Dataset data =
        Datasets.read(
            chest, DEFAULTS.windows(new Windowing(104, 52)).timeColumn("1").labelColumn("5"));
    assertThat(data.shape()).isEqualTo(new Shape(3, 104, 104));
    assertThat(
            data.classes().stream()
                .map(
                    label ->
                        IntStream.range(0, data.size())
                            .filter(i -> data.label(i).equals(label))
                            .count()))
        .containsExactly(3181L, 266L, 544L, 1510L, 237L, 84L, 1394L);
    assertThatThrownBy(() -> Datasets.read(chest))
        .hasMessageContainingAll("`labelColumn`", "`windowSize`");
  }
}
