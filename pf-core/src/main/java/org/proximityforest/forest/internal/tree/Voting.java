package org.proximityforest.forest.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.hybrid.Stack;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * Predicts by the mean of the class frequencies in the leaves that a series reaches, and by any
 * stack of views.
 */
public final class Voting {
  /** Bounds the leaves held at once, while leaving even deep nodes enough series to fill lanes. */
  private static final int LEAVES_PER_BLOCK = 1 << 22;

  private static final int MAX_BLOCK = 1 << 15;

  /** About how many times longer the views take than the trees. */
  private static final int SCORING_TO_ROUTING = 3;

  /** The stack's share of the vote. The trees have the rest. */
  private static final double STACK_SHARE = 0.25;

  private Voting() {}

  public static List<Prediction> predict(Forest forest, List<Series> series, Execution execution) {
    List<Tree> trees = forest.trees();
    Workers workers = Workers.of(execution);
    long scoring = forest.hybrid() == null ? 0 : (long) SCORING_TO_ROUTING * trees.size();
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
        predictions.add(of(forest, queries[q], reached(forest, leaves, q)));
      }
    }
    return List.copyOf(predictions);
  }

  private static List<Node.Leaf> reached(Forest forest, int[][] leaves, int query) {
    List<Node.Leaf> reached = new ArrayList<>(leaves.length);
    for (int t = 0; t < leaves.length; t++) {
      reached.add((Node.Leaf) forest.trees().get(t).nodes().get(leaves[t][query]));
    }
    return reached;
  }

  /** Returns the prediction for a series that has reached these leaves. */
  public static Prediction of(Forest forest, Signal query, List<Node.Leaf> leaves) {
    double[] votes = shares(forest, leaves);
    Stack stack = forest.hybrid() == null ? null : forest.hybrid().stack();
    if (stack != null) {
      double[] odds = stack.odds(query.scores());
      double total = weigh(odds, forest.classWeights());
      for (int c = 0; c < votes.length; c++) {
        votes[c] = (1 - STACK_SHARE) * votes[c] + STACK_SHARE * odds[c] / total;
      }
    }
    return Prediction.of(forest.classes(), votes);
  }

  /** Returns the vote of one tree. */
  public static Prediction of(Forest forest, Node.Leaf leaf) {
    return Prediction.of(forest.classes(), shares(forest, List.of(leaf)));
  }

  /** Adds the votes in the order of the trees, so that rounding does not depend on threads. */
  private static double[] shares(Forest forest, List<Node.Leaf> leaves) {
    double[] votes = new double[forest.classes().size()];
    for (Node.Leaf leaf : leaves) {
      leaf.vote(votes);
    }
    double total =
        forest.classWeights().isEmpty() ? leaves.size() : weigh(votes, forest.classWeights());
    for (int c = 0; c < votes.length; c++) {
      votes[c] /= total;
    }
    return votes;
  }

  /** Multiplies each class's votes by its weight, if there are any, and returns their new sum. */
  private static double weigh(double[] votes, List<Double> weights) {
    double total = 0;
    for (int c = 0; c < votes.length; c++) {
      votes[c] *= weights.isEmpty() ? 1 : weights.get(c);
      total += votes[c];
    }
    return total;
  }
}
