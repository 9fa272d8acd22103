package org.proximityforest.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.spark.LocalSpark.SPARK;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

class EstimatorTest {
  private static final Dataset TRAIN = Frames.numbered(30, 24, 1);
  private static final Dataset TEST = Frames.numbered(40, 24, 2);

  private final ProximityForestClassifier estimator =
      new ProximityForestClassifier().setNumTrees(4).setSeed(7);
  private final ForestTrainer local = ProximityForest.plus().trees(4).seed(7);

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 41})
  void trainsAndPredictsAsLocallyWhateverThePartitions(int partitions) throws IOException {
    ProximityForestModel model = estimator.fit(Frames.of(SPARK, TRAIN, partitions));
    ProximityForest expected = local.fit(TRAIN);
    assertThat(Frames.bytes(model.forest())).isEqualTo(Frames.bytes(expected));

    List<Row> rows = model.transform(Frames.of(SPARK, TEST, partitions)).collectAsList();
    assertThat(rows).hasSize(TEST.size());
    for (int i = 0; i < rows.size(); i++) {
      Prediction prediction = expected.predict(TEST.series(i));
      Row row = rows.get(i);
      assertThat(row.<Vector>getAs("probability").toArray()).isEqualTo(prediction.probabilities());
      assertThat(row.<Double>getAs("prediction")).isEqualTo(Double.valueOf(prediction.label()));
      assertThat(model.predict(row.getAs("features"))).isEqualTo(row.getAs("prediction"));
    }
  }

  @Test
  void trainsTheHybridForestAsLocally() throws IOException {
    ProximityForestModel model = estimator.setPreset("pf-hybrid").fit(Frames.of(SPARK, TRAIN, 3));
    ProximityForest expected = ProximityForest.hybrid().trees(4).seed(7).fit(TRAIN);
    assertThat(Frames.bytes(model.forest())).isEqualTo(Frames.bytes(expected));
    assertThat(
            model.transform(Frames.of(SPARK, TEST, 2)).collectAsList().stream()
                .map(row -> row.<Vector>getAs("probability").toArray()))
        .containsExactlyElementsOf(
            expected.predict(TEST.series()).stream().map(Prediction::probabilities).toList());
  }

  @Test
  void trainsOnGroupsAsLocally() throws IOException {
    // Each group lies at a level of its own, so the forest removes the level, on executors too.
    List<String> groups = IntStream.range(0, TRAIN.size()).mapToObj(row -> "g" + row / 10).toList();
    Dataset shifted =
        Dataset.of(
            IntStream.range(0, TRAIN.size())
                .mapToObj(
                    row ->
                        Series.of(
                            Arrays.stream(TRAIN.series(row).values(0))
                                .map(value -> value + 100 * Math.floorDiv(row, 10))
                                .toArray()))
                .toList(),
            IntStream.range(0, TRAIN.size()).mapToObj(TRAIN::label).toList());
    var frame =
        Frames.of(SPARK, shifted, 1)
            .selectExpr("*", "int(monotonically_increasing_id() / 10) as person");
    ProximityForestModel model = estimator.setPreset("pf-hybrid2").setGroupCol("person").fit(frame);
    assertThat(model.forest().levelFinding().orElseThrow().removed()).isTrue();
    assertThat(Frames.bytes(model.forest()))
        .isEqualTo(
            Frames.bytes(
                ProximityForest.hybrid2().trees(4).seed(7).fit(shifted.withGroups(groups))));
    assertThat(model.transform(Frames.of(SPARK, TEST, 2)).count()).isEqualTo(TEST.size());
  }

  @Test
  void addsTheFamiliarityOfEachRow() {
    estimator.setFamiliarityCol("familiarity");
    assertThatThrownBy(() -> estimator.fit(Frames.of(SPARK, TRAIN, 1)))
        .hasMessageContaining("needs the preset pf-hybrid2");
    ProximityForestModel model = estimator.setPreset("pf-hybrid2").fit(Frames.of(SPARK, TRAIN, 1));
    assertThat(
            model
                .transform(Frames.of(SPARK, TEST, 2))
                .select("familiarity")
                .collectAsList()
                .stream()
                .mapToDouble(row -> row.getDouble(0))
                .toArray())
        .containsExactly(model.forest().familiarity(TEST.series(), Execution.onAllCores()));
  }

  @Test
  void refusesToNormaliseByRecording() {
    assertThatThrownBy(() -> estimator.setNormalize("recording").fit(Frames.of(SPARK, TRAIN, 1)))
        .hasMessageContaining("each row by itself");
  }

  @Test
  void everyParamReachesTheSettings() {
    assertThat(new ProximityForestClassifier().specification())
        .isEqualTo(ProximityForest.plus().specification());
    estimator.setPreset("pf2").setNumCandidates(3).setSubsamplingRate(0.5).setMeasures("dtw,msm");
    estimator.setGammas("1,2").setNormalize("z").setLengths("pad").setMissing("refuse");
    assertThat(estimator.specification())
        .isEqualTo(
            "pf2:trees=4:candidates=3:measures=dtw,msm:gammas=1,2:sample-fraction=0.5:seed=7"
                + ":normalize=z:lengths=pad:missing=refuse");
  }

  @Test
  void takesChannelsOfUnequalLengthWithNullsAsMissingValues() throws IOException {
    var frame =
        SPARK.sql(
            """
            select * from values
              (array(array(1f, null, 3f), array(4f, 5f, 6f)), 0),
              (array(array(9f, 7f), array(1f, 0f)), 1) as t(features, label)
            """);
    List<Series> series =
        List.of(
            Series.ofChannels(new double[] {1, Double.NaN, 3}, new double[] {4, 5, 6}),
            Series.ofChannels(new double[] {9, 7}, new double[] {1, 0}));
    ProximityForestModel model = estimator.fit(frame);
    assertThat(Frames.bytes(model.forest()))
        .isEqualTo(Frames.bytes(local.fit(Dataset.of(series, List.of("0", "1")))));
    assertThat(model.transform(frame).collectAsList())
        .map(row -> row.getAs("prediction"))
        .containsExactly(0.0, 1.0);
  }

  @Test
  void aClassAbsentFromTrainingKeepsItsPlaceInTheProbabilities() {
    var frame = SPARK.sql("select * from values (array(1, 2), 0), (array(9, 5), 2) as t(`a.b`, y)");
    ProximityForestModel model = estimator.setFeaturesCol("a.b").setLabelCol("y").fit(frame);
    Row last = model.transform(frame).collectAsList().get(1);
    assertThat(last.<Vector>getAs("probability").toArray()).containsExactly(0, 0, 1);
    assertThat(last.<Double>getAs("prediction")).isEqualTo(2);
  }

  @Test
  void keepsOtherColumnsAndFollowsTheOutputParams() {
    ProximityForestModel model = ProximityForestModel.of(local.fit(TRAIN));
    model.setRawPredictionCol("").setProbabilityCol("").setThresholds(new double[] {1, 0, 1});
    var frame = Frames.of(SPARK, TEST, 1).select(col("features"), lit(1).as("x"), lit(2).as("x"));
    var result = model.transform(frame);
    assertThat(result.schema()).isEqualTo(model.transformSchema(frame.schema()));
    assertThat(result.columns()).containsExactly("features", "x", "x", "prediction");
    List<Prediction> plain = model.forest().predict(TEST.series());
    assertThat(plain)
        .anyMatch(one -> one.probability("1") == 0)
        .anyMatch(one -> one.probability("1") > 0 && !one.label().equals("1"));
    assertThat(result.collectAsList())
        .map(row -> List.of(row.get(1), row.get(2), row.get(3)))
        .containsExactlyElementsOf(
            plain.stream()
                .map(
                    one ->
                        List.<Object>of(
                            1, 2, one.probability("1") > 0 ? 1.0 : Double.parseDouble(one.label())))
                .toList());
    assertThatThrownBy(() -> model.transform(result)).hasMessageContaining("already exists");
  }

  @Test
  void theCallersColumnsStayThemselves() {
    ProximityForestModel model =
        ProximityForestModel.of(
            ProximityForest.plus().trees(1).fit(Dataset.of(new double[][] {{0}, {1}}, "0", "1")));
    var frame =
        SPARK
            .range(0, 50, 1, 2)
            .selectExpr(
                "id",
                "array(id % 2) features",
                "date_add(date'1582-10-10', 0) day",
                "repeat(string(id), 9) text",
                "map(id, struct(string(id))) nested")
            .repartition(2)
            .as("t");
    var result = model.transform(frame);
    assertThat(
            result
                .select(frame.col("id"), col("t.text"))
                .where("text = repeat(string(id), 9)")
                .count())
        .isEqualTo(50);
    assertThat(result.selectExpr("string(day)").collectAsList())
        .map(row -> row.getString(0))
        .containsOnly("1582-10-10");
    assertThat(result.where("nested[id].col1 = string(id) and prediction = id % 2").count())
        .isEqualTo(50);
    assertThat(result.join(frame, "id").count()).isEqualTo(50);
    assertThat(result.join(result, "id").count()).isEqualTo(50);
    var twice =
        model
            .copy(ParamMap.empty())
            .setRawPredictionCol("")
            .setProbabilityCol("")
            .setPredictionCol("again")
            .transform(result);
    assertThat(twice.where("again = prediction").select(frame.col("id")).distinct().count())
        .isEqualTo(50);
  }

  @Test
  void aModelTellsHowItWasTrained(@TempDir Path folder) throws IOException {
    ProximityForestModel fitted = estimator.setPreset("pf-hybrid").fit(Frames.of(SPARK, TRAIN, 1));
    fitted.save(folder.resolve("saved").toString());
    for (ProximityForestModel model :
        List.of(
            fitted,
            fitted.copy(ParamMap.empty()),
            ProximityForestModel.of(fitted.forest()),
            ProximityForestModel.load(folder.resolve("saved").toString()))) {
      assertThat(model.getOrDefault(model.getParam("numTrees"))).isEqualTo(4);
      assertThat(model.getOrDefault(model.numCandidates())).isEqualTo(2);
      assertThat(model.getOrDefault(model.preset())).isEqualTo("pf-hybrid");
      assertThat(model.numFeatures()).isEqualTo(24);
    }
  }

  @Test
  void predictsAPartitionOfSeveralBatches() {
    Dataset levels = Dataset.of(new double[][] {{0}, {1}}, "0", "1");
    ProximityForest forest = ProximityForest.plus().measures("sqed").trees(1).fit(levels);
    var frame = SPARK.range(0, 130_000, 1, 1).selectExpr("array(id % 2) as features", "id % 2 y");
    var result = ProximityForestModel.of(forest).transform(frame);
    assertThat(result.where("prediction = y").count()).isEqualTo(130_000);
  }

  @Test
  void aModelFileWithOtherLabelsPredictsTheirPositions(@TempDir Path folder) throws IOException {
    Dataset signed = Frames.relabelled(TRAIN, row -> Integer.toString(TRAIN.classIndex(row) - 1));
    local.fit(signed).save(folder.resolve("model.pf"));
    var model = ProximityForestModel.of(ProximityForest.load(folder.resolve("model.pf")));
    assertThat(model.labels()).containsExactly("-1", "0", "1");
    assertThat(IntStream.range(0, 3).map(row -> predict(model, signed.series(row))))
        .containsExactly(signed.classIndex(0), signed.classIndex(1), signed.classIndex(2));
  }

  private static int predict(ProximityForestModel model, Series series) {
    return (int) model.predict(Vectors.dense(series.values(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(array(1), 0), (array(2), -1)    | row 1 (counting from 0): the label is -1.0",
        "(array(1), 0.5)                  | StringIndexer",
        "(array(1), 0), (array(2), null)  | the label is null",
        "(array(1), 'cat')                | holds string, not numbers",
        "(array(1), 0), (null, 1)         | row 1 (counting from 0): a series needs",
        "('text', 0)                      | must hold vectors",
        "(array(double('nan')), 0)        | nothing but missing values"
      })
  void refusesBadRowsOnTheDriver(String rows, String message) {
    var frame = SPARK.sql("select * from values " + rows + " as t(features, label)");
    assertThatThrownBy(() -> estimator.fit(frame))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAFrameWithoutRows() {
    assertThatThrownBy(() -> estimator.fit(Frames.of(SPARK, TRAIN, 1).where("label > 9")))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("at least one series");
  }

  @Test
  void refusesDataTooLargeForAnExecutorBeforeCollectingIt() {
    Row[] rows = new Row[1000];
    Arrays.fill(rows, RowFactory.create(Vectors.sparse(1 << 20, new int[0], new double[0]), 0));
    StructType schema =
        new StructType().add("features", SQLDataTypes.VectorType()).add("label", "integer");
    assertThatThrownBy(() -> estimator.fit(SPARK.createDataFrame(List.of(rows), schema)))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("takes 8001 MB", "needs 40001 MB", "an executor has");
  }

  @Test
  void refusesAForestThatTheDriverWouldNotAccept() {
    assertThatThrownBy(() -> Capacity.checkResults(1, 1e9, new SparkConf(false)))
        .hasMessageContaining("spark.driver.maxResultSize is 1024 MB");
    Capacity.checkResults(1, 1e9, new SparkConf(false).set(Capacity.MAX_RESULT_SIZE, "0"));
    assertThatThrownBy(
            () ->
                Capacity.checkResults(
                    5000, 1, new SparkConf(false).set(Capacity.MAX_RESULT_SIZE, "4096")))
        .hasMessageContaining("is 4096 bytes");
  }
}
