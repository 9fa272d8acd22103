package org.proximityforest.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.spark.LocalSpark.SPARK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.feature.IndexToString;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Prediction;

class PipelineTest {
  @TempDir Path folder;

  /** With two trees there are tied votes, and the indexer orders the labels the other way. */
  @Test
  void aSavedPipelinePredictsTheNamesThatTheLocalForestDoes() throws IOException {
    Dataset train = CylinderBellFunnel.of(24, 1).dataset(30);
    Dataset test = CylinderBellFunnel.of(24, 2).dataset(60);
    PipelineStage[] stages = {
      new StringIndexer().setInputCol("name").setOutputCol("y").setStringOrderType("alphabetDesc"),
      new ProximityForestClassifier().setLabelCol("y").setNumTrees(2).setPredictionCol("index"),
      new IndexToString().setInputCol("index").setOutputCol("predicted")
    };
    new Pipeline().setStages(stages).save(folder + "/pipeline");
    Pipeline.load(folder + "/pipeline").fit(Frames.of(SPARK, train, 2)).save(folder + "/model");
    PipelineModel loaded = PipelineModel.load(folder + "/model");

    ProximityForest local = ProximityForest.plus().trees(2).fit(train);
    List<Prediction> expected = local.predict(test.series());
    assertThat(expected).anyMatch(prediction -> prediction.probability(prediction.label()) == 0.5);
    assertThat(loaded.transform(Frames.of(SPARK, test, 3).drop("name")).collectAsList())
        .map(row -> row.<String>getAs("predicted"))
        .isEqualTo(expected.stream().map(Prediction::label).toList());
    ProximityForestModel model = (ProximityForestModel) loaded.stages()[1];
    assertThat(model.uid()).isEqualTo(stages[1].uid());
    assertThat(model.labels()).containsExactly("funnel", "cylinder", "bell");
    assertThat(Frames.bytes(model.forest())).isEqualTo(Frames.bytes(local));
  }

  @Test
  void aCrossValidatorPicksTheBetterSettings() {
    var frame = Frames.of(SPARK, Frames.numbered(90, 24, 1), 2).where("label < 2");
    ProximityForestClassifier estimator = new ProximityForestClassifier().setNumTrees(6);
    CrossValidatorModel tuned =
        new CrossValidator()
            .setEstimator(estimator)
            .setEstimatorParamMaps(
                new ParamGridBuilder()
                    .addGrid(estimator.subsamplingRate(), new double[] {0.01, 1})
                    .build())
            .setEvaluator(new MulticlassClassificationEvaluator().setMetricName("logLoss"))
            .setNumFolds(2)
            .setParallelism(2)
            .fit(frame);
    assertThat(tuned.avgMetrics()[1]).isLessThan(tuned.avgMetrics()[0]);
    assertThat(((ProximityForestModel) tuned.bestModel()).forest().specification())
        .isEqualTo(estimator.specification());
    assertThat(new BinaryClassificationEvaluator().evaluate(tuned.transform(frame))).isEqualTo(1);
  }

  @Test
  void aSavedModelHoldsAnOrdinaryModelFile() throws IOException {
    ProximityForest forest = ProximityForest.plus().trees(2).fit(Frames.numbered(9, 16, 1));
    String saved = folder + "/model";
    ProximityForestModel.of(forest).save(saved);
    Path file = Path.of(saved, "forest.pf");
    assertThat(file).hasBinaryContent(Frames.bytes(forest));

    Files.delete(Path.of(saved, ".forest.pf.crc"));
    Files.writeString(file, "something else");
    assertThatThrownBy(() -> ProximityForestModel.load(saved))
        .hasMessageContaining("forest.pf: is not a model file");
  }
}
