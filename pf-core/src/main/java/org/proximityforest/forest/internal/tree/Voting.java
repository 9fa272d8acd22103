package org.proximityforest.forest.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.hybrid.Stack;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.prediction.Results;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Answers;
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

  /** A lead of less than this share may be rounding, or a tie. Only the full vote settles those. */
  private static final double ROUNDING = 1e-6;

  private Voting() {}

  /** Computes the features of each series once, whatever is wanted of it. */
  public static Results answer(
      Forest forest, List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    List<Prediction> predictions =
        wanted.contains(Answers.Kind.PROBABILITIES) ? new ArrayList<>() : null;
    List<String> labels =
        predictions == null && wanted.contains(Answers.Kind.LABELS) ? new ArrayList<>() : null;
    double[] familiarity =
        wanted.contains(Answers.Kind.FAMILIARITY) ? new double[series.size()] : null;
    int[][] leaves = wanted.contains(Answers.Kind.LEAVES) ? new int[series.size()][] : null;
    float[][] embedding =
        wanted.contains(Answers.Kind.EMBEDDING) ? new float[series.size()][] : null;

    int trees = forest.trees().size();
    Workers workers = Workers.of(execution);
    long scoring = scoringSteps(forest);
    boolean votes = predictions != null || labels != null || leaves != null;
    Progress progress =
        new Progress(execution.listener(), series.size() * (scoring + (votes ? trees : 0)));
    workers.expect(votes ? Effort.toPredict(forest, series.size()) : 0);
    int block = blockSize(forest);
    for (int first = 0; first < series.size(); first += block) {
      Signal[] queries =
          forest
              .preparer()
              .prepare(series.subList(first, Math.min(series.size(), first + block)), first);
      IntConsumer scored = count -> progress.advance(count * scoring);
      if (familiarity == null && embedding == null) {
        forest.score(queries, workers, scored);
      } else {
        float[][] sketches = forest.scoreAndSketch(queries, workers, scored);
        float[][] scores = Arrays.stream(queries).map(Signal::scores).toArray(float[][]::new);
        if (familiarity != null) {
          double[] shares =
              Objects.requireNonNull(Objects.requireNonNull(forest.hybrid()).familiarity())
                  .of(sketches, scores, workers);
          System.arraycopy(shares, 0, familiarity, first, shares.length);
        }
        for (int q = 0; embedding != null && q < queries.length; q++) {
          embedding[first + q] = Embedding.of(sketches[q], scores[q], forest.viewLayout());
        }
      }
      if (votes) {
        Ballot ballot = new Ballot(forest, queries, workers, progress);
        if (leaves != null) {
          System.arraycopy(ballot.leaves(), 0, leaves, first, queries.length);
        }
        if (predictions != null) {
          predictions.addAll(ballot.predictions());
        } else if (labels != null) {
          labels.addAll(ballot.labels());
        }
      }
    }
    return new Results(
        labels == null ? null : List.copyOf(labels),
        predictions == null ? null : List.copyOf(predictions),
        familiarity,
        leaves,
        embedding);
  }

  /**
   * Returns the steps of progress that scoring a series counts for, where a tree counts for one.
   */
  static long scoringSteps(Forest forest) {
    return forest.hybrid() == null ? 0 : (long) SCORING_TO_ROUTING * forest.trees().size();
  }

  static int blockSize(Forest forest) {
    return Math.min(MAX_BLOCK, LEAVES_PER_BLOCK / forest.trees().size());
  }

  /** Returns the prediction for a series that has reached these leaves. */
  public static Prediction of(Forest forest, Signal query, List<Node.Leaf> leaves) {
    double[] votes = shares(forest, leaves);
    Stack stack = forest.hybrid() == null ? null : forest.hybrid().stack();
    if (stack != null) {
      double[] odds = stack.odds(query.scores());
      double total = weigh(odds, forest.classWeights());
      for (int c = 0; c < votes.length; c++) {
        votes[c] = (1 - stack.vote().share()) * votes[c] + stack.vote().share() * odds[c] / total;
      }
    }
    return Prediction.of(forest.classes(), votes);
  }

  /**
   * Returns the class that a series gets however the other trees vote, given the leaves of some; or
   * −1.
   */
  static int certainClass(Forest forest, Signal query, List<Node.Leaf> leaves) {
    List<Double> weights = forest.classWeights();
    double[] votes = votes(forest, leaves);
    double total = weigh(votes, weights);
    // The stack's share of each class, as a multiple of all the trees' weighted votes.
    Stack stack = forest.hybrid() == null ? null : forest.hybrid().stack();
    double[] bonus = stack == null ? new double[votes.length] : stack.odds(query.scores());
    double scale =
        stack == null
            ? 0
            : stack.vote().share() / (1 - stack.vote().share()) / weigh(bonus, weights);
    int leader = 0;
    for (int c = 0; c < votes.length; c++) {
      bonus[c] *= scale;
      votes[c] += bonus[c] * total;
      leader = votes[c] > votes[leader] ? c : leader;
    }
    double heaviest = weights.isEmpty() ? 1 : Collections.max(weights);
    int left = forest.trees().size() - leaves.size();
    for (int c = 0; c < votes.length; c++) {
      // A tree does most for a rival by voting for it or, if the stack favours the rival, perhaps
      // for a heavier class.
      double favour = bonus[c] - bonus[leader];
      double gain =
          Math.max((weights.isEmpty() ? 1 : weights.get(c)) * (1 + favour), heaviest * favour);
      if (c != leader && votes[leader] <= (votes[c] + left * gain) * (1 + ROUNDING)) {
        return -1;
      }
    }
    return leader;
  }

  /** Returns the vote of one tree. */
  public static Prediction of(Forest forest, Node.Leaf leaf) {
    return Prediction.of(forest.classes(), shares(forest, List.of(leaf)));
  }

  /** Adds the votes in the order of the trees, so that rounding does not depend on threads. */
  private static double[] votes(Forest forest, List<Node.Leaf> leaves) {
    double[] votes = new double[forest.classes().size()];
    for (Node.Leaf leaf : leaves) {
      leaf.vote(votes);
    }
    return votes;
  }

  private static double[] shares(Forest forest, List<Node.Leaf> leaves) {
    double[] votes = votes(forest, leaves);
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
