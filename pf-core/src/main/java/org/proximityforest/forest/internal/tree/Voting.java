package org.proximityforest.forest.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.Series;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/** Predicts by the mean of the class frequencies in the leaves that a series reaches. */
public final class Voting {
  /** Bounds the leaves held at once, while leaving even deep nodes enough series to fill lanes. */
  private static final int LEAVES_PER_BLOCK = 1 << 22;

  private static final int MAX_BLOCK = 1 << 15;

  /** About how many times longer the views take than the trees. */
  private static final int SCORING_TO_ROUTING = 3;

  private Voting() {}

  public static List<Prediction> predict(Forest forest, List<Series> series, Execution execution) {
    List<Tree> trees = forest.trees();
    Workers workers = Workers.of(execution);
    long scoring = forest.views() == null ? 0 : (long) SCORING_TO_ROUTING * trees.size();
    Progress progress =
        new Progress(execution.listener(), series.size() * (scoring + trees.size()));
    workers.expect(Effort.toPredict(forest, series.size()));
    List<Prediction> predictions = new ArrayList<>(series.size());
    int block = Math.min(MAX_BLOCK, LEAVES_PER_BLOCK / trees.size());
    for (int first = 0; first < series.size(); first += block) {
      List<Series> some = series.subList(first, Math.min(series.size(), first + block));
      Signal[] queries =
          forest.prepare(some, first, workers, scored -> progress.advance(scored * scoring));
      int[][] leaves = new int[trees.size()][];
      workers.forEach(
          trees.size(),
          t -> {
            leaves[t] = forest.leaves(trees.get(t), queries, workers);
            progress.advance(queries.length);
          });
      for (int q = 0; q < queries.length; q++) {
        predictions.add(tally(forest, leaves, q));
      }
    }
    return List.copyOf(predictions);
  }

  private static Prediction tally(Forest forest, int[][] leaves, int query) {
    List<Node.Leaf> reached = new ArrayList<>(leaves.length);
    for (int t = 0; t < leaves.length; t++) {
      reached.add((Node.Leaf) forest.trees().get(t).nodes().get(leaves[t][query]));
    }
    return mean(forest, reached);
  }

  /** Adds the votes in the order of the trees, so that rounding does not depend on threads. */
  public static Prediction mean(Forest forest, List<Node.Leaf> leaves) {
    double[] votes = new double[forest.classes().size()];
    for (Node.Leaf leaf : leaves) {
      leaf.vote(votes);
    }
    double total =
        forest.classWeights().isEmpty() ? leaves.size() : weigh(votes, forest.classWeights());
    for (int c = 0; c < votes.length; c++) {
      votes[c] /= total;
    }
    return Prediction.of(forest.classes(), votes);
  }

  /** Multiplies each class's votes by its weight, and returns their new sum. */
  private static double weigh(double[] votes, List<Double> weights) {
    double total = 0;
    for (int c = 0; c < votes.length; c++) {
      votes[c] *= weights.get(c);
      total += votes[c];
    }
    return total;
  }
}
