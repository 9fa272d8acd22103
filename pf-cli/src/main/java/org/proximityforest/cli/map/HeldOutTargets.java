package org.proximityforest.cli.map;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionTrainer;

/** Does for series with numeric targets what {@link HeldOut} does for classes. */
public final class HeldOutTargets {
  private final RegressionTrainer trainer;
  private final Dataset data;
  private final FoldPairs held;

  public HeldOutTargets(RegressionTrainer trainer, Sample sample, long seed) {
    this.trainer = trainer;
    data = sample.dataset();
    held = new FoldPairs(Folds.asOneClass(data), seed);
  }

  /** Returns what was left out together, such as "groups". */
  public String unit() {
    return held.unit();
  }

  public Assessed assess(Execution execution) {
    double[] means = new double[data.size()];
    Similarity similarity =
        held.byLeaves(
            (kept, rows, stage) -> {
              RegressionForest forest =
                  trainer.fit(FoldPairs.toTrainOn(data, kept), Progress.stage(stage, 0, 0.8));
              List<Series> series = Arrays.stream(rows).mapToObj(data::series).toList();
              double[] values = forest.predict(series, Progress.stage(stage, 0.8, 0.9)).values();
              for (int i = 0; i < rows.length; i++) {
                // Each fold is in a pair with every other.
                means[rows[i]] += values[i] / (held.folds.count - 1);
              }
              return forest.answer(
                  series, Set.of(Answers.Kind.LEAVES), Progress.stage(stage, 0.9, 1));
            },
            execution);
    return Assessed.ofNumbers(similarity, means);
  }
}
