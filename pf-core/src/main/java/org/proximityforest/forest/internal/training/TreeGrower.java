package org.proximityforest.forest.internal.training;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.pool.Draws;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Routing;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;

/**
 * Grows trees. Every node and every candidate has a random stream of its own, named by its place in
 * the forest, so neither the order of the work nor work left out shifts a draw.
 */
public final class TreeGrower {
  /**
   * How often a node draws its candidates before it concludes that nothing separates its series.
   */
  private static final int ROUNDS = 10;

  /** So many short series stay in the processor's cache. */
  private static final int MOST_CACHED = 512;

  /** Measuring each of a node's series once in so many cells is too little work to share. */
  private static final double MOST_UNSHARED_CELLS = 4e6;

  /** A node still to be made. With no rows, it becomes the leaf of its exemplar. */
  private static final class PendingNode {
    final int[] rows;
    final long key;
    final int exemplar;
    @Nullable Grown grown;

    PendingNode(int[] rows, long key, int exemplar) {
      this.rows = rows;
      this.key = key;
      this.exemplar = exemplar;
    }
  }

  private record Grown(Node node, List<PendingNode> children) {}

  private final TrainingSet training;
  private final ForestSettings settings;
  private final Workers workers;

  /** The fewest series that are split. */
  private final double smallestSplit;

  private final double mostGrownAhead;

  public TreeGrower(TrainingSet training, Workers workers) {
    this.training = training;
    this.settings = training.settings;
    this.workers = workers;
    smallestSplit = training.target.smallestSplit();
    Signal some = training.signals[0];
    mostGrownAhead =
        Math.min(
            MOST_CACHED, MOST_UNSHARED_CELLS / some.length() / some.length() / some.channels());
  }

  /** Grows the tree with this number, counted from 0. */
  public Tree grow(int tree) {
    List<Node> nodes = new ArrayList<>();
    long rootKey = RandomStream.of(settings.seed(), tree, 0).nextLong();
    List<PendingNode> level = List.of(new PendingNode(training.sample(tree), rootKey, 0));
    while (!level.isEmpty()) {
      List<PendingNode> pending = level;
      Grown[] grown = new Grown[pending.size()];
      workers.forEach(grown.length, i -> grown[i] = grownAhead(pending.get(i)));
      level = new ArrayList<>();
      for (Grown one : grown) {
        nodes.add(one.node());
        level.addAll(one.children());
      }
    }
    return new Tree(nodes);
  }

  /** Grows a node. Below a small one it goes on depth first, while the series are in the cache. */
  private Grown grownAhead(PendingNode top) {
    if (top.grown != null) {
      return top.grown;
    }
    Grown grown = grow(top);
    if (top.rows.length <= mostGrownAhead) {
      Deque<PendingNode> below = new ArrayDeque<>(grown.children());
      while (!below.isEmpty()) {
        PendingNode next = below.pop();
        next.grown = grow(next);
        next.grown.children().forEach(below::push);
      }
    }
    return grown;
  }

  private Grown grow(PendingNode pending) {
    if (pending.rows.length == 0) {
      return new Grown(training.target.leafOf(pending.exemplar), List.of());
    }
    NodeData node = training.target.at(pending.rows);
    boolean splits = !node.isPure() && node.rows().length >= smallestSplit;
    for (int round = 0; splits && round < ROUNDS; round++) {
      List<SplitCandidate> candidates = new ArrayList<>();
      for (int i = 0; i < settings.candidates(); i++) {
        candidates.add(
            new SplitCandidate(drawSplit(node, RandomStream.of(pending.key, round, i)), node));
      }
      SplitCandidate winner = race(candidates);
      if (winner != null) {
        return branch(winner, node);
      }
    }
    return new Grown(node.leaf(), List.of());
  }

  Node.Split drawSplit(NodeData node, RandomStream random) {
    PoolMeasure measure = training.odds.measure(random);
    int[] exemplars = node.drawExemplars(random);
    Draws draws =
        new Draws(
            random, training.statistics, training.odds, settings.gammas(), node.rows(), workers);
    return new Node.Split(measure, measure.draw(draws), exemplars, random.nextLong());
  }

  /**
   * Returns the first candidate with the lowest impurity, or null if none is a split. Only the one
   * in the lead is advanced, so the others sort just enough series to be beaten.
   */
  @Nullable SplitCandidate race(List<SplitCandidate> candidates) {
    while (!candidates.isEmpty()) {
      SplitCandidate leader = candidates.get(0);
      for (SplitCandidate candidate : candidates) {
        leader = candidate.impurity() < leader.impurity() ? candidate : leader;
      }
      if (leader.isNoSplit()) {
        candidates.remove(leader);
      } else if (leader.isFinished()) {
        return leader;
      } else {
        leader.advance(training, workers);
      }
    }
    return null;
  }

  private static Grown branch(SplitCandidate winner, NodeData node) {
    int[][] parts =
        Routing.partition(node.rows(), winner.branches, winner.split.exemplars().length);
    List<PendingNode> children = new ArrayList<>();
    for (int b = 0; b < parts.length; b++) {
      children.add(
          new PendingNode(
              parts[b], RandomStream.combine(winner.split.key(), b), winner.split.exemplars()[b]));
    }
    return new Grown(winner.split, children);
  }
}
