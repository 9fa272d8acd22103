package org.proximityforest.forest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.forest.Shapes.bytes;

import com.google.common.io.Resources;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Windowing;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.model.Classifier;

class ChannelsAndWeightsTest {
  private static final double[] LOW = {0, 1};
  private static final double[] HIGH = {8, 9};

  /** Each series is there four times, once as the rare class. */
  private static final Dataset MIXED =
      Dataset.of(new double[][] {{1}, {1}, {1}, {1}}, "1.0", "1.0", "1.0", "a:b,c");

  static Classifier trainOnNamedWindows(String classifier) throws IOException {
    String table = "x,y,label\n0,8,1.0\n1,9,1.0\n8,0,2.0\n9,1,2.0\n";
    return Classifiers.trainer(classifier)
        .fit(
            Datasets.read(
                new ByteArrayInputStream(table.getBytes(UTF_8)),
                "f",
                ReadOptions.defaults().windows(new Windowing(2, 1))));
  }

  @ParameterizedTest
  @CsvSource({
    "pf+:trees=5:class-weights=balanced, named-forest-v2.pf",
    "nn-dtw, named-neighbour-v2.pf"
  })
  void aStoredModelFindsItsChannelsByName(String classifier, String file) throws IOException {
    byte[] stored = Resources.toByteArray(Resources.getResource("models/" + file));
    assertThat(payloadWithoutReading(bytes(trainOnNamedWindows(classifier))))
        .isEqualTo(payloadWithoutReading(stored));
    Classifier model = Classifiers.load(new ByteArrayInputStream(stored));
    Series series = Series.ofChannels(LOW, HIGH);
    assertThat(model.readOptions().windowing()).contains(new Windowing(2, 1));
    assertThat(model.predict(series).probability("1.0")).as("unnamed, by position").isEqualTo(1);
    assertThat(model.predict(series.withChannelNames(List.of("y", "x"))).label()).isEqualTo("2");
    assertThatThrownBy(() -> model.predict(series.withChannelNames(List.of("x", "z"))))
        .hasMessageContaining("lacks the channel 'y' and has the unknown channel 'z'");
  }

  @Test
  void aModelWithoutNamesGoesByPosition() {
    Dataset train =
        Dataset.of(
            List.of(Series.ofChannels(LOW, HIGH), Series.ofChannels(HIGH, LOW)), List.of("a", "b"));
    assertThat(
            ProximityForest.plus()
                .trees(3)
                .fit(train)
                .predict(Series.ofChannels(LOW, HIGH).withChannelNames(List.of("y", "x")))
                .label())
        .isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"none|0.75", "balanced|0.5", "1.0=3|0.9", "a%3Ab%2Cc=9|0.25", "1,2|0.6"})
  void weightsMultiplyTheVotes(String weights, double expected) throws IOException {
    ForestTrainer trainer = ForestTrainer.of("pf+:trees=2:class-weights=" + weights);
    assertThat(trainer.getClassWeights()).isEqualTo(weights);
    ProximityForest forest =
        ProximityForest.load(new ByteArrayInputStream(bytes(trainer.fit(MIXED))));
    assertThat(forest.predict(new double[] {1}).probability("1"))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void weightsThatFitNoClassAreRefused() {
    ForestTrainer trainer = ProximityForest.plus().trees(2);
    assertThatThrownBy(() -> trainer.classWeights(Map.of("z", 2.0)).fit(MIXED))
        .hasMessageContaining("names 'z'");
    assertThatThrownBy(() -> trainer.classWeights(Map.of("1", 0.0)))
        .hasMessageContaining("from 1e-12");
    assertThatThrownBy(() -> ForestTrainer.of("pf:class-weights=1,2,3").fit(MIXED))
        .hasMessageContaining("2 classes");
    assertThatThrownBy(
            () -> trainer.balancedClassWeights().training(MIXED).resuming(trainer.fit(MIXED)))
        .hasMessageContaining("class-weights none, not balanced");
  }

  /** From version 3, a model also holds a text that says how its table was read. */
  private static byte[] payloadWithoutReading(byte[] file) {
    byte[] payload = Arrays.copyOfRange(file, ModelFile.HEADER_BYTES, file.length - Integer.BYTES);
    int text = Bytes.indexOf(payload, "input\t".getBytes(UTF_8));
    return text < 0
        ? payload
        : Bytes.concat(
            Arrays.copyOf(payload, text - Integer.BYTES),
            Arrays.copyOfRange(
                payload,
                text + ByteBuffer.wrap(payload).getInt(text - Integer.BYTES),
                payload.length));
  }
}
