package org.proximityforest.forest.internal.training;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.proximity.LeafIndex;
import org.proximityforest.forest.internal.tree.Effort;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Voting;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * The leaves that training series reach, from which proximities follow one series at a time.
 *
 * <p>A tree grows until its leaves are pure, so a series in its bag shares a leaf with its own
 * label however wrong that is. The proximity of i to j therefore counts only the trees grown
 * without i: it is the mean, over those, of j's share of the bagged series in the leaf that i
 * reaches. Summed over a class it is that class's out-of-bag vote, so no pair of series need be
 * looked at.
 */
public final class OutOfBagProximities {
  private final Forest forest;
  private final Signal[] signals;
  private final BitSet[] bags;

  /** By tree, then row. */
  private final int[][] leaves;

  private final Supplier<LeafIndex> bagged = Suppliers.memoize(this::indexBags);

  private OutOfBagProximities(
      Forest forest, PreparedData prepared, boolean routeBag, Execution execution) {
    // The trees were grown on held-out scores, which only fitting the views again can give.
    TrainingSet training = prepared.fitViews(execution);
    this.forest = forest;
    signals = training.signals;
    bags = new BitSet[forest.trees().size()];
    leaves = new int[bags.length][signals.length];
    double routed = routeBag ? 1 : 1 - forest.settings().sampleFraction();
    Workers workers = Workers.of(execution);
    workers.expect(routed * Effort.toPredict(forest, signals.length));
    Progress progress = new Progress(prepared.treeStage(execution).listener(), bags.length);
    workers.forEach(
        bags.length,
        t -> {
          bags[t] = new BitSet(signals.length);
          Arrays.stream(training.sample(t)).forEach(bags[t]::set);
          IntStream rows = IntStream.range(0, signals.length);
          route(t, rows.filter(row -> routeBag || !bags[t].get(row)).toArray(), workers);
          progress.advance(1);
        });
  }

  public static OutOfBagProximities of(Forest forest, Dataset train, Execution execution) {
    return new OutOfBagProximities(
        forest, Provenance.prepare(forest, train, forest.settings()), true, execution);
  }

  /** Saves routing the bagged series, which only {@link #closest} needs. */
  public static OutOfBagProximities votesOnly(
      Forest forest, PreparedData prepared, Execution execution) {
    return new OutOfBagProximities(forest, prepared, false, execution);
  }

  private void route(int tree, int[] rows, Workers workers) {
    if (rows.length == 0) {
      return;
    }
    Signal[] queries = Arrays.stream(rows).mapToObj(row -> signals[row]).toArray(Signal[]::new);
    int[] reached = forest.leaves(forest.trees().get(tree), queries, workers);
    for (int q = 0; q < rows.length; q++) {
      leaves[tree][rows[q]] = reached[q];
    }
  }

  /** Returns the mean vote of the trees grown without a series, if there are any. */
  public Optional<Prediction> votes(int row) {
    int[] judges = treesWithout(row);
    if (judges.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Voting.of(
            forest, signals[row], Arrays.stream(judges).mapToObj(t -> leaf(t, row)).toList()));
  }

  /** Returns the first of the series to which one has the highest proximity, if it has any. */
  public OptionalInt closest(int row) {
    int[] query = new int[bags.length];
    Arrays.setAll(query, t -> bags[t].get(row) ? LeafIndex.ABSENT : leaves[t][row]);
    double[] proximity = bagged.get().totals(query);
    int best = 0;
    for (int j = 1; j < proximity.length; j++) {
      best = proximity[j] > proximity[best] ? j : best;
    }
    return proximity[best] > 0 ? OptionalInt.of(best) : OptionalInt.empty();
  }

  private LeafIndex indexBags() {
    return new LeafIndex(
        signals.length,
        bags.length,
        (row, t) -> bags[t].get(row) ? leaves[t][row] : LeafIndex.ABSENT);
  }

  private int[] treesWithout(int row) {
    return IntStream.range(0, bags.length).filter(t -> !bags[t].get(row)).toArray();
  }

  private Node.Leaf leaf(int tree, int row) {
    return (Node.Leaf) forest.trees().get(tree).nodes().get(leaves[tree][row]);
  }
}
