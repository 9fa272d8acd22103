package org.proximityforest.forest.internal.tree;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.hybrid.Stack;
import org.proximityforest.forest.internal.hybrid.TargetRange;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;

/** Predicts a number: the mean of the leaves that a series reaches, and of any stack of views. */
public final class Averaging {

  /**
   * A number at the scale that the forest was trained at.
   *
   * @param spread the standard deviation among the views or, without any, among the trees
   */
  public record Estimate(double value, double spread) {}

  private Averaging() {}

  public static List<Estimate> of(
      Forest forest, TargetRange range, List<Series> series, Execution execution) {
    int trees = forest.trees().size();
    Workers workers = Workers.of(execution);
    long scoring = Voting.scoringSteps(forest);
    Progress progress = new Progress(execution.listener(), series.size() * (scoring + trees));
    workers.expect(Effort.toPredict(forest, series.size()));
    Stack stack = forest.hybrid() == null ? null : forest.hybrid().stack();
    List<Estimate> estimates = new ArrayList<>();
    for (List<Series> block : Lists.partition(series, Voting.blockSize(forest))) {
      Signal[] queries =
          forest.prepare(
              block, estimates.size(), workers, count -> progress.advance(count * scoring));
      int[][] leaves = new Ballot(forest, queries, workers, progress).leaves();
      double[] means = new double[trees];
      for (int q = 0; q < queries.length; q++) {
        for (int t = 0; t < trees; t++) {
          means[t] = valueAt(forest.trees().get(t), leaves[q][t]);
        }
        Estimate estimate = ofTrees(means);
        if (stack != null) {
          Estimate ofViews = ofViews(stack, range, queries[q].scores());
          double share = stack.vote().share();
          estimate =
              new Estimate(share * ofViews.value + (1 - share) * estimate.value, ofViews.spread);
        }
        estimates.add(estimate);
      }
    }
    return estimates;
  }

  public static double valueAt(Tree tree, int leaf) {
    return ((Node.Mean) tree.nodes().get(leaf)).value();
  }

  /** Takes the value of a leaf in each of some trees. */
  public static Estimate ofTrees(double[] values) {
    return weighted(values, t -> 1.0 / values.length);
  }

  public static Estimate ofViews(Stack stack, TargetRange range, float[] scores) {
    double[] values = new double[scores.length];
    Arrays.setAll(values, v -> range.limit(scores[v]));
    return weighted(values, v -> stack.weights()[v]);
  }

  private static Estimate weighted(double[] values, IntToDoubleFunction weight) {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += weight.applyAsDouble(i) * values[i];
    }
    double variance = 0;
    for (int i = 0; i < values.length; i++) {
      variance += weight.applyAsDouble(i) * (values[i] - mean) * (values[i] - mean);
    }
    return new Estimate(mean, Math.sqrt(variance));
  }
}
