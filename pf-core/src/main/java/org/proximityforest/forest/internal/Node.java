package org.proximityforest.forest.internal;

import org.proximityforest.model.internal.Metric;
import org.proximityforest.model.internal.NearestSearch;
import org.proximityforest.model.internal.RandomStream;
import org.proximityforest.model.internal.Signal;
import org.proximityforest.model.internal.Workers;

/** A node of a tree. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and nodes are never compared.
public sealed interface Node {
  /** How many training series of each class ended here. Classes not listed have none. */
  record Leaf(int[] classes, int[] counts) implements Node {
    static Leaf pure(int classIndex) {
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

  /**
   * Sends a series down the branch of its nearest exemplar.
   *
   * @param exemplars the training row of each branch's exemplar
   * @param key what, with a series' values, breaks its ties here
   */
  record Split(Family family, Metric metric, int[] exemplars, long key) implements Node {
    /** Returns the branch that each query takes, given the exemplars' signals. */
    int[] route(Signal[] queries, Signal[] references, Workers workers) {
      return NearestSearch.find(metric, queries, references, this::breakTie, workers);
    }

    private int breakTie(Signal query, int ties) {
      return Math.floorMod(RandomStream.combine(key, query.hash()), ties);
    }
  }
}
