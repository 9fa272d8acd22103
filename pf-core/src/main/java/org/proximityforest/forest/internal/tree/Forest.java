package org.proximityforest.forest.internal.tree;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceMemory;

/**
 * All that a trained forest holds. Nothing in it changes.
 *
 * @param classes none if its leaves hold numbers
 * @param classWeights one for each class, or none if they are equal
 * @param fingerprint a hash of the training data
 * @param exemplars the training series that some split uses, by row
 * @param hybrid null unless the pool draws from views
 */
public record Forest(
    ForestSettings settings,
    Preparer preparer,
    List<String> classes,
    List<Double> classWeights,
    int trainingSize,
    long fingerprint,
    Int2ObjectMap<Exemplar> exemplars,
    @Nullable Hybrid hybrid,
    List<Tree> trees) {

  /** A prepared training series with its class. */
  public record Exemplar(Signal signal, int classIndex) {}

  /** Some queries that have reached a node. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Visit(int node, int[] members) {}

  /** Returns the exemplars that some trees use, by row. */
  public static Int2ObjectMap<Exemplar> exemplarsOf(
      List<Tree> trees, IntFunction<Exemplar> exemplarAt) {
    Int2ObjectMap<Exemplar> used = new Int2ObjectOpenHashMap<>();
    for (Tree tree : trees) {
      for (Node node : tree.nodes()) {
        if (node instanceof Node.Split split) {
          for (int row : split.exemplars()) {
            used.put(row, exemplarAt.apply(row));
          }
        }
      }
    }
    return used;
  }

  public ViewLayout viewLayout() {
    return hybrid == null ? ViewLayout.NONE : hybrid.views().layout();
  }

  /**
   * Makes series ready for the trees, and counts them if views have to score them.
   *
   * @param firstIndex what errors call the first
   */
  public Signal[] prepare(
      List<Series> series, int firstIndex, Workers workers, IntConsumer scored) {
    Signal[] signals = preparer.prepare(series, firstIndex);
    score(signals, workers, scored);
    return signals;
  }

  /** Replaces each signal by one that has the views' scores, if there are views. */
  public void score(Signal[] signals, Workers workers, IntConsumer scored) {
    if (hybrid != null) {
      float[][] scores = hybrid.views().score(signals, workers, scored);
      Arrays.setAll(signals, i -> signals[i].withScores(scores[i]));
    }
  }

  /** The same for a forest that has views, and returns each one's sketch. */
  float[][] scoreAndSketch(Signal[] signals, Workers workers, IntConsumer scored) {
    float[][] sketches = new float[signals.length][];
    float[][] scores =
        Objects.requireNonNull(hybrid).views().score(signals, sketches, workers, scored);
    Arrays.setAll(signals, i -> signals[i].withScores(scores[i]));
    return sketches;
  }

  /** Returns the exemplar from a training row. */
  public Signal signalOf(int row) {
    return exemplars.get(row).signal();
  }

  /**
   * Returns the leaf that each query reaches in a tree. They go node by node, to fill the lanes.
   */
  public int[] leaves(Tree tree, Signal[] queries, Workers workers) {
    int[] leaves = new int[queries.length];
    int[] all = new int[queries.length];
    Arrays.setAll(all, q -> q);
    descend(tree, queries, all, leaves, workers);
    return leaves;
  }

  /** Writes the leaves of some of the queries to their places. */
  void descend(Tree tree, Signal[] queries, int[] some, int[] leaves, Workers workers) {
    if (some.length == 1) {
      leaves[some[0]] = leafOf(tree, queries[some[0]], workers);
      return;
    }
    Deque<Visit> visits = new ArrayDeque<>();
    for (Visit visit = new Visit(0, some); visit != null; visit = visits.poll()) {
      int[] members = visit.members();
      if (tree.nodes().get(visit.node()) instanceof Node.Split split) {
        int[] branches = new int[members.length];
        Routing.route(
            split,
            this::signalOf,
            queries,
            members,
            0,
            members.length,
            branches,
            DistanceMemory.NONE,
            workers);
        int[][] parts = Routing.partition(members, branches, split.exemplars().length);
        for (int b = 0; b < parts.length; b++) {
          if (parts[b].length > 0) {
            visits.push(new Visit(tree.child(visit.node(), b), parts[b]));
          }
        }
      } else {
        for (int member : members) {
          leaves[member] = visit.node();
        }
      }
    }
  }

  /** Spares a single series the bookkeeping of many. */
  private int leafOf(Tree tree, Signal query, Workers workers) {
    Signal[] alone = {query};
    IntFunction<Signal> exemplarAt = this::signalOf;
    int node = 0;
    while (tree.nodes().get(node) instanceof Node.Split split) {
      workers.checkCancelled();
      node =
          tree.child(
              node,
              split.route(alone, split.references(exemplarAt), DistanceMemory.NONE, workers)[0]);
    }
    return node;
  }
}
