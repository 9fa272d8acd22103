package org.proximityforest.forest.internal.explanation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.tree.Effort;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;

/**
 * Measures how much of the winning class's lead over the runner-up is lost when the stretch around
 * a time step is taken from a training series of the runner-up. Unlike blanking the stretch, this
 * also finds a place that matters for what it lacks.
 *
 * <p>The trees are dealt to rounds, each with its own {@link Blends}. The rounds thus average over
 * donors and over the stretches' bounds, and yet no tree is asked more than once.
 */
public final class Importance {
  private static final int MOST_ROUNDS = 16;

  // Past these, fewer rounds or fewer trees take part.
  private static final double MOST_BLENDED_VALUES = 1 << 23;
  private static final double MOST_CELLS = 2e10;

  private static final int VALUES_IN_BATCH = 1 << 21;

  private final Forest forest;
  private final Signal query;
  private final int winner;
  private final int runnerUp;
  private final Workers workers;
  private final int blendsInRound;

  private Importance(Forest forest, Signal query, int winner, int runnerUp, Workers workers) {
    this.forest = forest;
    this.query = query;
    this.winner = winner;
    this.runnerUp = runnerUp;
    this.workers = workers;
    blendsInRound = Blends.count(query);
  }

  /** Returns a number from 0 to 1 for each channel and step. The runner-up needs an exemplar. */
  public static double[][] of(
      Forest forest, Signal query, int winner, int runnerUp, Execution execution) {
    Importance importance = new Importance(forest, query, winner, runnerUp, Workers.of(execution));
    return scaled(importance.effects(execution));
  }

  private double[][] effects(Execution execution) {
    int rounds = affordable(MOST_BLENDED_VALUES / blendsInRound / values(), MOST_ROUNDS);
    double cellsInTree = Effort.toPredict(forest, blendsInRound) / forest.trees().size();
    // A small forest lends its trees to several rounds.
    int trees = affordable(MOST_CELLS / cellsInTree, Math.max(rounds, forest.trees().size()));
    rounds = Math.min(rounds, trees);
    workers.expect(cellsInTree * trees);

    List<Integer> donors = NearestExemplars.of(forest, query, c -> c == runnerUp, rounds, workers);
    Progress progress = new Progress(execution.listener(), rounds);
    double[][] effects = new double[query.channels()][query.length()];
    for (int round = 0; round < rounds; round++) {
      Signal donor = forest.signalOf(donors.get(round % donors.size()));
      Blends blends = new Blends(query, donor, RandomStream.of(round));
      blends.addEffects(leads(blends, treesOf(round, rounds, trees)), effects);
      progress.advance(1);
    }
    return effects;
  }

  private static int affordable(double withinBudget, int wanted) {
    return (int) Math.max(1, Math.min(withinBudget, wanted));
  }

  private double values() {
    return (double) query.channels() * query.length();
  }

  private List<Tree> treesOf(int round, int rounds, int trees) {
    return IntStream.iterate(round, t -> t < trees, t -> t + rounds)
        .mapToObj(t -> forest.trees().get(t % forest.trees().size()))
        .toList();
  }

  /**
   * Returns for each blend the votes of some trees for the winner, less those for the runner-up.
   */
  private double[] leads(Blends blends, List<Tree> trees) {
    double[] leads = new double[blendsInRound];
    int batchSize = affordable(VALUES_IN_BATCH / values(), blendsInRound);
    for (int first = 0; first < blendsInRound; first += batchSize) {
      Signal[] batch =
          IntStream.range(first, Math.min(blendsInRound, first + batchSize))
              .mapToObj(blends::get)
              .toArray(Signal[]::new);
      forest.score(batch, workers, scored -> {});
      int[][] leaves = new int[trees.size()][];
      workers.forEach(trees.size(), t -> leaves[t] = forest.leaves(trees.get(t), batch, workers));
      for (int b = 0; b < batch.length; b++) {
        double[] votes = new double[forest.classes().size()];
        for (int t = 0; t < leaves.length; t++) {
          ((Node.Leaf) trees.get(t).nodes().get(leaves[t][b])).vote(votes);
        }
        leads[first + b] = votes[winner] - votes[runnerUp];
      }
    }
    return leads;
  }

  /** Makes the largest 1, and any below 0 into 0, in place. */
  public static double[][] scaled(double[][] effects) {
    double largest = Arrays.stream(effects).flatMapToDouble(Arrays::stream).max().orElseThrow();
    for (double[] channel : effects) {
      Arrays.setAll(channel, step -> channel[step] > 0 ? channel[step] / largest : 0);
    }
    return effects;
  }
}
