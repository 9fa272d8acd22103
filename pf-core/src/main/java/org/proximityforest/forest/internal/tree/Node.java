package org.proximityforest.forest.internal.tree;

import java.util.function.IntFunction;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.DistanceMemory;
import org.proximityforest.internal.search.Metric;
import org.proximityforest.internal.search.NearestSearch;

/** A node of a tree. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and nodes are never compared.
public sealed interface Node {
  /** How many training series of each class ended here. Classes not listed have none. */
  record Leaf(int[] classes, int[] counts) implements Node {
    public static Leaf pure(int classIndex) {
      return new Leaf(new int[] {classIndex}, new int[] {1});
    }

    /** Adds this leaf's class frequencies to the votes. */
    public void vote(double[] votes) {
      double total = 0;
      for (int count : counts) {
        total += count;
      }
      for (int i = 0; i < classes.length; i++) {
        votes[classes[i]] += counts[i] / total;
      }
    }
  }

  /** The mean of the numbers of the training series that ended here. */
  record Mean(float value) implements Node {}

  /**
   * Sends a series down the branch of its nearest exemplar.
   *
   * @param exemplars the training row of each branch's exemplar
   * @param key what, with a series' values, breaks its ties here
   */
  record Split(PoolMeasure poolMeasure, Metric metric, int[] exemplars, long key) implements Node {
    /** Returns the exemplars' signals. */
    Signal[] references(IntFunction<Signal> exemplarAt) {
      Signal[] references = new Signal[exemplars.length];
      for (int b = 0; b < references.length; b++) {
        references[b] = exemplarAt.apply(exemplars[b]);
      }
      return references;
    }

    /** Returns the branch that each query takes, given the exemplars' signals. */
    public int[] route(
        Signal[] queries, Signal[] references, DistanceMemory memory, Workers workers) {
      return NearestSearch.find(metric, queries, references, this::breakTie, memory, workers);
    }

    private int breakTie(Signal query, int ties) {
      return Math.floorMod(RandomStream.combine(key, query.hash()), ties);
    }
  }
}
