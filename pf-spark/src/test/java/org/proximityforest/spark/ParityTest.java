package org.proximityforest.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.spark.LocalSpark.SPARK;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/** Seeded studies give Spark the model and the answers that their files give the library. */
class ParityTest {
  @ParameterizedTest
  @CsvSource({
    "1, pf+, none",
    "2, pf-hybrid2, none",
    "3, pf-hybrid2, z",
    "4, pf2, center",
    "5, pf+:shard-size=16, z",
    "6, pf-hybrid2:shard-size=16:view-sample=24, none",
    "7, pf-hybrid2:spectrogram=16:view-sample=all, none"
  })
  void aFrameIsAsItsFile(long seed, String preset, String normalization) throws IOException {
    Random random = new Random(seed);
    int channels = 1 + random.nextInt(3);
    List<Row> train = study(random, channels);
    List<Row> test = study(random, channels);
    ProximityForest expected =
        ForestTrainer.of(preset + ":trees=4:normalize=" + normalization)
            .fit(asFile(train).withGroups(train.stream().map(row -> row.getString(2)).toList()));
    ProximityForestModel model =
        new ProximityForestClassifier()
            .setPreset(preset)
            .setNumTrees(4)
            .setNormalize(normalization)
            .setGroupCol("person")
            .setFamiliarityCol(expected.hasFamiliarity() ? "familiarity" : "")
            .fit(asFrame(train));
    assertThat(Frames.bytes(model.forest())).isEqualTo(Frames.bytes(expected));

    List<Series> series = asFile(test).series();
    List<Row> rows = model.transform(asFrame(test)).collectAsList();
    assertThat(rows)
        .map(row -> Prediction.of(expected.classes(), row.<Vector>getAs("probability").toArray()))
        .isEqualTo(expected.predict(series));
    assertThat(rows)
        .map(row -> model.labels().get(row.<Double>getAs("prediction").intValue()))
        .isEqualTo(expected.labels(series, Execution.onAllCores()));
    if (expected.hasFamiliarity()) {
      assertThat(rows.stream().mapToDouble(row -> row.getAs("familiarity")).toArray())
          .isEqualTo(expected.familiarity(series, Execution.onAllCores()));
    }
  }

  @Test
  void theParamsOfSoundAndLargeDataReachTheForestAndComeBack() {
    ProximityForestModel model =
        new ProximityForestClassifier()
            .setPreset("pf-hybrid2")
            .setNumTrees(3)
            .setSpectrogram(16)
            .setViewSample("20")
            .setShardSize(18)
            .fit(asFrame(study(new Random(1), 1)).repartition(50));
    assertThat(model.forest().specification())
        .endsWith("spectrogram=16:view-sample=20:shard-size=18");
    assertThat(model.getOrDefault(model.shardSize())).isEqualTo(18);
  }

  @Test
  void aBadRowOfAShardedFrameIsNamed() {
    List<Row> rows = study(new Random(1), 1);
    rows.set(3, RowFactory.create(rows.get(3).get(0), -1, "p"));
    assertThatThrownBy(() -> new ProximityForestClassifier().setShardSize(18).fit(asFrame(rows)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("row 3 of partition 0");
  }

  @Test
  void doubtsAreLogged() {
    ProximityForestModel model =
        new ProximityForestClassifier().setNumTrees(2).fit(asFrame(study(new Random(1), 2)));
    double[] none = new double[24];
    Arrays.fill(none, Double.NaN);
    StringWriter log = new StringWriter();
    Appender appender = WriterAppender.newBuilder().setName("doubts").setTarget(log).build();
    appender.start();
    Logger logger = (Logger) LogManager.getLogger(ProximityForestModel.class);
    logger.addAppender(appender);
    logger.setLevel(Level.WARN);
    try {
      model
          .transform(
              asFrame(List.of(RowFactory.create(new double[][] {new double[24], none}, 0, "p"))))
          .collectAsList();
    } finally {
      logger.removeAppender(appender);
    }
    assertThat(log.toString()).contains("series 0 has no value in channel 1");
  }

  /** Four people at levels of their own. The series have gaps, and are padded to one length. */
  private static List<Row> study(Random random, int channels) {
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < 36; row++) {
      int person = row / 9;
      int length = 20 + random.nextInt(5);
      double[][] values = new double[channels][24];
      for (double[] channel : values) {
        for (int t = 0; t < channel.length; t++) {
          boolean missing = t >= length || random.nextInt(30) == 0;
          channel[t] =
              missing
                  ? Double.NaN
                  : 9 * person + Math.sin(0.4 * (1 + row % 3) * t) + random.nextGaussian();
        }
      }
      rows.add(RowFactory.create(values, row % 3, "p" + person));
    }
    return rows;
  }

  private static org.apache.spark.sql.Dataset<Row> asFrame(List<Row> rows) {
    return SPARK.createDataFrame(
        rows, StructType.fromDDL("features array<array<double>>, label int, person string"));
  }

  private static Dataset asFile(List<Row> rows) throws IOException {
    StringBuilder text = new StringBuilder("@problemName study\n@classLabel true 0 1 2\n@data\n");
    for (Row row : rows) {
      for (double[] channel : row.<double[][]>getAs(0)) {
        text.append(Arrays.toString(channel).replaceAll("[\\[\\] ]", "")).append(':');
      }
      text.append(row.getInt(1)).append('\n');
    }
    return Datasets.read(
        new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
        "study.ts",
        ReadOptions.defaults());
  }
}
