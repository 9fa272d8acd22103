package org.proximityforest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Trainer;

class NormalizationTest {
  private static final ReadOptions WINDOWS = ReadOptions.defaults().windows(new Windowing(2, 2));

  @TempDir Path folder;

  private static Series prepared(String normalization, Dataset data, Series series) {
    return ForestTrainer.of("pf:trees=1:normalize=" + normalization)
        .fit(data)
        .explain(series)
        .series();
  }

  @Test
  void centerRemovesEachChannelsMeanAndKeepsItsScale() {
    Series series =
        Series.ofChannels(new double[] {1, Double.NaN, 7}, new double[] {0.1, 0.1, 0.1});
    assertThat(prepared("center", Dataset.of(List.of(series), List.of("a")), series))
        .isEqualTo(Series.ofChannels(new double[] {-3, 0, 3}, new double[3]));
  }

  @Test
  void recordingGoesByTheWholeFileWithItsIdsAndItsStepsLeftOver() throws IOException {
    // Over the file, x has mean 4 and deviation 2, and y mean 40 and deviation 20.
    Files.writeString(
        folder.resolve("a.csv"),
        "id,x,y,label\n1,2,20,p\n1,2,20,p\n1,2,20,p\n2,6,60,q\n2,6,60,q\n2,6,60,q\n");
    Files.writeString(
        folder.resolve("b.csv"), "id,y,x,label\n1,5,100,p\n1,5,100,p\n2,5,300,q\n2,5,300,q\n");
    Dataset data = Datasets.read(folder, WINDOWS);
    assertThat(
            data.series().stream()
                .map(one -> prepared("recording", data, one))
                .map(one -> List.of(one.values(0)[0], one.values(1)[0])))
        .containsExactly(
            List.of(-1.0, -1.0), List.of(1.0, 1.0), List.of(-1.0, 0.0), List.of(1.0, 0.0));
  }

  @Test
  void aStreamIsNormalisedAsADatasetIsAndGroupsSpanFiles() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"), "who,x,y,label\nann,1,0,p\nann,1,0,p\nbo,8,0,p\nbo,9,0,p\n");
    Files.writeString(folder.resolve("b.csv"), "who,y,x,label\nann,0,3,q\nann,0,3,q\n");
    Dataset data = Datasets.read(folder, WINDOWS.groupColumn("who"));
    ProximityForest forest = ForestTrainer.of("pf:trees=1:normalize=recording").fit(data);
    List<Series> streamed = new ArrayList<>();
    try (SeriesReader reader = SeriesReader.open(folder, forest.readOptions().groupColumn("who"))) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        streamed.add(forest.explain(series).series());
      }
    }
    assertThat(streamed.get(0).values(0)).containsExactly(-1, -1);
    assertThat(streamed)
        .isEqualTo(data.series().stream().map(one -> forest.explain(one).series()).toList());
  }

  @ParameterizedTest
  @CsvSource({"pf+:trees=5, 1", "nn-dtw, 1e-200", "pf-hybrid2:trees=5, 1e200"})
  void recordingUndoesAPersonsGainAndOffset(String name, double gain) throws IOException {
    Dataset train =
        Dataset.of(new double[][] {{0, 1}, {1, 0}, {8, 9}, {9, 8}}, "low", "low", "high", "high");
    Path file = folder.resolve("model.pf");
    Classifiers.trainer(name + ":normalize=recording").fit(train).save(file);
    Classifier model = Classifiers.load(file);
    List<Series> person =
        train.series().stream()
            .map(
                one ->
                    Series.of(
                        Arrays.stream(one.values(0)).map(value -> gain * (value + 100)).toArray()))
            .toList();
    assertThat(model.predict(Series.ofOneRecording(person)))
        .extracting(Prediction::label)
        .containsExactly("low", "low", "high", "high");
    assertThat(model.predict(person)).isEqualTo(model.predict(Series.ofOneRecording(person)));
    assertThat(warnings(model, person))
        .singleElement()
        .asString()
        .contains("Series.ofOneRecording");

    List<Series> alone = person.subList(3, 4);
    assertThat(model.predict(alone.get(0)))
        .isEqualTo(model.predict(Series.ofOneRecording(alone).get(0)));
    assertThat(warnings(model, Series.ofOneRecording(alone)))
        .singleElement()
        .asString()
        .contains("only 2 steps", "`calibration`");
    assertThat(model.predict(Series.calibrated(alone, person)))
        .containsExactly(model.predict(person).get(3));
    assertThat(warnings(model, Series.calibrated(alone, person))).isEmpty();
  }

  private static List<String> warnings(Classifier model, List<Series> series) {
    return model.answer(series, Set.of(), Execution.onThreads(1)).warnings();
  }

  @Test
  void aCalibrationIsMatchedByName() {
    Series series =
        Series.ofChannels(new double[] {3, 3}, new double[] {10, 10})
            .withChannelNames(List.of("x", "y"));
    Series earlier = Series.ofChannels(new double[] {10, 30}, new double[] {0, 2});
    Dataset data = Dataset.of(List.of(series), List.of("a"));
    assertThat(
            prepared(
                "recording",
                data,
                Series.calibrated(
                        List.of(series), List.of(earlier.withChannelNames(List.of("y", "x"))))
                    .get(0)))
        .isEqualTo(Series.ofChannels(new double[] {2, 2}, new double[] {-1, -1}));
    assertThatThrownBy(
            () ->
                Series.calibrated(
                    List.of(series), List.of(earlier.withChannelNames(List.of("z", "x")))))
        .hasMessageContaining("the calibration lacks the channel 'y'");
  }

  @Test
  void groupsOfOneClassEachDrawAWarning() {
    Dataset data =
        Dataset.of(new double[][] {{0, 1}, {1, 0}, {8, 9}, {9, 8}}, "low", "low", "high", "high");
    Trainer<?> trainer = Classifiers.trainer("nn-ed:normalize=recording");
    assertThat(trainer.warnings(data.withGroups(List.of("a", "b", "a", "b")))).isEmpty();
    assertThat(trainer.warnings(data.withGroups(List.of("a", "a", "b", "b"))))
        .singleElement()
        .asString()
        .startsWith("2 of the 2 files or groups hold one class each");
  }
}
